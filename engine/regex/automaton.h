#pragma once

#include "engine/regex/program.h"
#include "engine/text/utf8.h"

#include <absl/container/flat_hash_map.h>

#include <memory>

namespace gramscope::regex {

/// The deterministic automaton of an expression, made as far as the text leads and in bounded memory. For one
/// thread.
///
/// An assertion needs the character after it, so a state tells of a match one character late. Characters that
/// the expression cannot tell apart share a column of transitions.
class Automaton
{
public:
    /// It is valid until generation() changes, but a state that was just returned always is.
    using State = std::uint16_t;
    using Column = std::uint32_t;

    enum class Goal {
        /// From any start, the leftmost match that the expression likes best, unless it is empty.
        FirstMatch,
        AllEnds, ///< From one start.
    };

    /// In what step() returns: a match ended before that character.
    static constexpr State Matched = 0x8000;
    static constexpr State Dead = 0;
    /// Stands for what lies beyond a text, and for the byte 0xff between two.
    static constexpr Column Edge = 0;

    Automaton(const Expression &expression, Direction direction, Goal goal, text::Folding folding);

    /// Moves `at` past the character.
    Column columnAt(std::string_view text, std::size_t &at)
    {
        if (const auto byte = std::uint8_t(text[at]); byte < 0x80 && m_columnsOfAscii[byte] != Edge)
            [[likely]]
            return m_columnsOfAscii[std::uint8_t(text[at++])];
        return text[at] == '\xff' ? (++at, Edge) : columnOf(text::nextCharacter(text, at));
    }

    /// Moves `at` to the start of the character.
    Column columnBefore(std::string_view text, std::size_t &at)
    {
        if (at == 0)
            return Edge;
        std::size_t reading = at = text::characterStart(text, at - 1);
        return columnAt(text, reading);
    }

    /// Whether any match can have a character of the column.
    bool canTake(Column column) const { return m_columns[column].isTaken; }

    State start(Column before);
    /// The same matches under way, but no further ones start.
    State withoutNewStarts(State state);

    State step(State state, Column column)
    {
        const State next = m_columns[column].next[state];
        return next == Unknown ? work(state, column) : next;
    }

    /// Steps on from `at` as long as that is quick: up to `end`, or to a character that reveals a match or
    /// has not been met in its state.
    State skim(State state, std::string_view text, std::size_t &at, std::size_t end);

    std::uint32_t generation() const { return m_generation; }

private:
    enum class Context : std::uint32_t { Edge, LineBreak, Word, Other };

    struct Transitions
    {
        std::vector<bool> isInSet;
        bool isTaken = false;
        Context context{};
        std::vector<State> next;
    };

    /// What a state stands for: its context, whether matches still start, and then its steps, the best first.
    using Threads = std::vector<std::uint32_t>;
    using Page = std::array<Column, 256>;

    static constexpr State Unknown = UINT16_MAX;

    Column columnOf(char32_t character)
    {
        const Page *const page = character / 256 < m_pages.size() ? m_pages[character / 256].get() : nullptr;
        return page && (*page)[character % 256] != Edge ? (*page)[character % 256] : classify(character);
    }

    Column classify(char32_t character);
    State work(State state, Column column);
    bool follow(std::uint32_t from, Context before, const Transitions &column, bool accepts, Threads &next);
    State stateOf(Threads threads);
    void forgetStates();
    void resizeColumns(std::size_t states);

    Program m_program;
    Goal m_goal;
    text::Folding m_folding;

    std::vector<Transitions> m_columns;
    absl::flat_hash_map<std::pair<std::vector<bool>, Context>, Column> m_columnsByKind;
    std::vector<std::unique_ptr<Page>> m_pages;
    std::array<Column, 128> m_columnsOfAscii{}; ///< Edge for those that have not been met.
    std::array<const State *, 128> m_nextOfAscii{};
    std::vector<State> m_allUnknown;

    std::vector<Threads> m_threads; ///< By state.
    absl::flat_hash_map<Threads, State> m_states;
    std::vector<State> m_withoutNewStarts;
    std::array<State, 4> m_starts{};
    std::size_t m_threadCount = 0;
    std::uint32_t m_generation = 0;

    std::vector<std::uint64_t> m_lastVisits; ///< By step.
    std::uint64_t m_visit = 0;
    std::vector<std::uint32_t> m_stack;
};

} // namespace gramscope::regex
