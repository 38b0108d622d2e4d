#pragma once

#include "engine/regex/characterset.h"

/// Regular expressions in RE2's syntax, matched in linear time. They are not left to RE2, whose \b knows
/// ASCII alone, and which takes longer to compile a class of all letters than most searches take.
namespace gramscope::regex {

enum class Assertion : std::uint8_t { TextStart, TextEnd, LineStart, LineEnd, WordEdge, NoWordEdge };

struct Expression
{
    enum class Kind { Sequence, Choice, Repeat, Character, Assertion };

    static constexpr std::uint32_t Unbounded = UINT32_MAX;

    Kind kind = Kind::Sequence;
    std::vector<Expression> parts; ///< A repeat has one.
    CharacterSet characters;
    Assertion assertion{};
    std::uint32_t least = 1; ///< Of a repeat, like the next two.
    std::uint32_t most = 1;
    bool isLazy = false;
};

} // namespace gramscope::regex
