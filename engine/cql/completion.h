#pragma once

#include "engine/core/completion.h"
#include "engine/cql/source.h"

namespace gramscope::cql {

/// Ways to go on from the start of a query that breaks off in a name or in a value, the commonest first.
std::vector<Completion> completionsOf(std::string_view start, const Source &source, std::size_t most);

} // namespace gramscope::cql
