#pragma once

#include "engine/cql/syntax.h"

namespace gramscope::cql {

/// docs/cql.md has the language. A malformed query throws Error::Kind::Query, with the position.
Syntax parse(std::string_view text);

} // namespace gramscope::cql
