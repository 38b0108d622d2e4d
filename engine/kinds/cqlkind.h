#pragma once

#include "engine/cql/answer.h"
#include "engine/kinds/kinds.h"
#include "engine/substring/answer.h"

namespace gramscope::kinds {

struct CqlRow
{
    substring::Row line;
    std::uint64_t token = 0; ///< The first, from 0 in its document.
    std::uint64_t tokens = 0;
};

struct CqlAnswer
{
    std::uint64_t total = 0;
    std::vector<CqlRow> rows;
    std::string note; ///< On the values that never occur.
};

/// A query of the kind Cql, as its index takes it. This may read the corpus.
cql::Query cqlQuery(const query::Query &query, const jobs::Job &job);

} // namespace gramscope::kinds
