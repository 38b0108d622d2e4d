#pragma once

#include "engine/regex/syntax.h"

namespace gramscope::regex {

enum class Direction { Forward, Backward };

/// Thompson's automaton of an expression.
class Program
{
public:
    struct Step
    {
        enum class Kind : std::uint8_t { Accept, Character, Assertion, Split };

        Kind kind{};
        Assertion assertion{}; ///< Its start is the side that has been read.
        std::uint32_t next = 0;
        std::uint32_t other = 0; ///< The way that a split likes less, or the number of a set.
    };

    /// Throws Error::Kind::Query if it would be too large.
    Program(const Expression &expression, Direction direction);

    const Step &operator[](std::uint32_t step) const { return m_steps[step]; }
    std::size_t size() const { return m_steps.size(); }
    std::uint32_t entry() const { return m_entry; }
    const std::vector<CharacterSet> &sets() const { return m_sets; }
    bool hasAssertions() const { return m_hasAssertions; }

private:
    /// Each of these returns the step that leads through the expression to `next`.
    std::uint32_t compile(const Expression &expression, std::uint32_t next);
    std::uint32_t compileRepeat(const Expression &repeat, std::uint32_t next);
    std::uint32_t add(Step step);
    std::uint32_t numberOf(const CharacterSet &set);

    Direction m_direction;
    std::vector<Step> m_steps{1};
    std::vector<CharacterSet> m_sets;
    bool m_hasAssertions = false;
    std::size_t m_partsCompiled = 0;
    std::uint32_t m_entry;
};

/// The most characters that a match can have, or Expression::Unbounded.
std::uint32_t longestMatchOf(const Expression &expression);

} // namespace gramscope::regex
