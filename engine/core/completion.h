#pragma once

#include <cstdint>
#include <string>

namespace gramscope {

/// A way to go on from the start of a query.
struct Completion
{
    std::string shown; ///< A word, a value, or the name of an attribute.
    std::uint64_t count = 0; ///< How often it occurs. Of a name, how many values it has.
    std::string text; ///< What takes the place of that start.
};

} // namespace gramscope
