#pragma once

#include "engine/regex/syntax.h"

#include <string>
#include <string_view>
#include <vector>

namespace gramscope::vocabulary {
class Vocabulary;
}

namespace gramscope::lexicon {

struct Element;
struct Query;
using Sequence = std::vector<Element>;

/// One part of a pattern. A word matches a sequence if it is a match of each element, end to end.
struct Element
{
    enum class Kind { Literal, AnyRun, AnyCharacter, Class, Alternatives };

    using Range = regex::CharacterSet::Range;

    Kind kind = Kind::Literal;
    std::string text; ///< Of a literal.
    std::vector<Range> ranges; ///< Of a class.
    bool negated = false;
    std::vector<Sequence> options; ///< Of alternatives.
};

inline constexpr int MaxNesting = 32; ///< Of braces, and of the groups that an outline follows.

/// A query of the pattern language, read but not yet looked up.
struct Pattern
{
    /// Takes the text as typed. A malformed pattern throws Error::Kind::Query, with the position.
    Pattern(const Query &query, const vocabulary::Vocabulary &vocabulary);

    /// What stood between slashes, unless the elements say the same.
    std::optional<regex::Expression> expression;

    /// Of a regular expression, an outline: it matches at least the words that the expression does.
    Sequence elements;
};

/// The fold of each character alone, end to end. It nearly always equals text::foldWord().
std::string foldEachCharacter(std::string_view text, text::Folding folding);

} // namespace gramscope::lexicon
