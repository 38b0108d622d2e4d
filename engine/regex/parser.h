#pragma once

#include "engine/regex/syntax.h"

namespace gramscope::regex {

/// Those that an expression starts with, and can change for itself.
struct Flags
{
    bool ignoresCase = false;
    bool anchorsAtLines = false;
    bool dotTakesLineBreak = false;
    bool isLazy = false;
};

/// Throws Error::Kind::Query, with a position that counts from `firstPosition`.
Expression parse(std::string_view text, Flags flags, std::size_t firstPosition = 0);

} // namespace gramscope::regex
