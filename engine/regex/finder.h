#pragma once

#include "engine/regex/automaton.h"

#include <absl/container/flat_hash_set.h>

#include <stop_token>

namespace gramscope::regex {

/// Finds the matches of an expression in text, where the byte 0xff parts one document from the next. They are
/// leftmost, not empty, and do not overlap. For one thread.
class Finder
{
public:
    struct Found
    {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    /// Throws Error::Kind::Query if the expression is too large.
    Finder(const Expression &expression, text::Folding folding, std::stop_token stop);

    /// It must stay as it is until the next.
    void setText(std::string_view text);

    /// The first that starts from `begin` up to `end`. If each call starts where the match before ended or
    /// later, they take linear time together.
    std::optional<Found> find(std::size_t begin, std::size_t end);

    /// Where a match that holds the character at `at` can start at the earliest, but not before `floor`.
    std::size_t earliestStart(std::size_t at, std::size_t floor);
    /// The first character from `at` on that no match can hold, or the end of the text.
    std::size_t nextBarrier(std::size_t at);

private:
    using State = Automaton::State;

    /// Returns where the last match on the way ended, or else `end`.
    std::size_t runOut(State state, std::size_t at, std::size_t end);
    std::size_t startOf(std::size_t end, std::size_t floor);
    bool isRetraced(State state, std::size_t at);

    Automaton m_forward;
    Automaton m_backward;
    std::uint32_t m_longest;
    std::stop_token m_stop;
    std::string_view m_text;

    // Where earlier calls went past their match, and in which state. Nothing is to be found that way.
    absl::flat_hash_set<std::pair<std::size_t, State>> m_traces;
    std::size_t m_tracesEnd = 0;
    std::uint32_t m_tracesGeneration = 0;
};

/// Tells whether an expression covers a whole text. For one thread.
class WholeMatcher
{
public:
    /// Throws Error::Kind::Query if the expression is too large.
    WholeMatcher(const Expression &expression, text::Folding folding)
        : m_automaton(expression, Direction::Forward, Automaton::Goal::AllEnds, folding)
    {
    }

    bool covers(std::string_view text);

private:
    Automaton m_automaton;
};

} // namespace gramscope::regex
