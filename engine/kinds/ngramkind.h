#pragma once

#include "engine/kinds/kinds.h"
#include "engine/ngram/answer.h"

namespace gramscope::kinds {

/// A query of the kind Ngram, as its index takes it.
ngram::Query ngramQuery(const query::Query &query);

} // namespace gramscope::kinds
