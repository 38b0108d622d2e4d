#pragma once

#include <map>
#include <string>
#include <string_view>

namespace gramscope::test {

/// Feeds any bytes to one of our parsers. Refusing them with a typed Error is right; every other
/// exception escapes.
using FuzzTarget = void (*)(std::string_view bytes);

/// By the name of their folder under inputs/.
const std::map<std::string, FuzzTarget> &fuzzTargets();

} // namespace gramscope::test
