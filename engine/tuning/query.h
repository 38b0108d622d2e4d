#pragma once

#include "engine/core/indexkind.h"
#include "engine/lexicon/answer.h"
#include "engine/ngram/answer.h"
#include "engine/phrase/answer.h"
#include "engine/substring/answer.h"

#include <variant>

namespace gramscope::tuning {

/// A query of any kind, with its options. The alternatives are in the order of IndexKind.
using Query = std::variant<substring::Query, lexicon::Query, ngram::Query, phrase::Query>;

inline IndexKind kindOf(const Query &query)
{
    return IndexKind(query.index());
}

const std::string &textOf(const Query &query);

/// With the default options.
Query makeQuery(IndexKind kind, const std::string &text);

} // namespace gramscope::tuning
