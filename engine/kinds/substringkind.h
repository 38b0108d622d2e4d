#pragma once

#include "engine/kinds/kinds.h"
#include "engine/substring/answer.h"

namespace gramscope::kinds {

/// A query of the kind Substring, as its index takes it.
substring::Query substringQuery(const query::Query &query);

} // namespace gramscope::kinds
