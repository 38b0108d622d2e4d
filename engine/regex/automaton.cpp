#include "engine/regex/automaton.h"

namespace gramscope::regex {

namespace {

// The places in Threads.
enum : std::size_t { ContextPlace, StartsPlace, FirstThread };

constexpr std::size_t MostStates = 16'384;
constexpr std::size_t MostTransitions = 8 << 20;
constexpr std::size_t MostThreads = 2 << 20;

} // namespace

Automaton::Automaton(const Expression &expression, Direction direction, Goal goal, text::Folding folding)
    : m_program(expression, direction)
    , m_goal(goal)
    , m_folding(folding)
    , m_columns{{std::vector<bool>(m_program.sets().size())}}
    , m_lastVisits(m_program.size())
{
    forgetStates();
}

Automaton::Column Automaton::classify(char32_t character)
{
    Transitions own{.context = !m_program.hasAssertions()   ? Context::Edge
                               : character == '\n'          ? Context::LineBreak
                               : isWordCharacter(character) ? Context::Word
                                                            : Context::Other};
    std::u32string cases;
    for (const CharacterSet &set : m_program.sets()) {
        if (set.ignoresCase && cases.empty())
            cases = casesOf(character, m_folding);
        own.isInSet.push_back(set.ignoresCase ? set.takes(cases) : set.takes({&character, 1}));
        own.isTaken |= own.isInSet.back();
    }
    const auto [known, isNew] = m_columnsByKind.try_emplace({own.isInSet, own.context}, m_columns.size());
    if (isNew) {
        own.next = m_allUnknown;
        m_columns.push_back(std::move(own));
    }
    if (character < m_columnsOfAscii.size()) {
        m_nextOfAscii[character] = m_columns[known->second].next.data();
        return m_columnsOfAscii[character] = known->second;
    }
    m_pages.resize(std::max<std::size_t>(m_pages.size(), character / 256 + 1));
    std::unique_ptr<Page> &page = m_pages[character / 256];
    if (!page)
        page = std::make_unique<Page>();
    return (*page)[character % 256] = known->second;
}

Automaton::State Automaton::start(Column before)
{
    const auto context = std::uint32_t(m_columns[before].context);
    if (m_starts[context] == Dead)
        m_starts[context] = stateOf(m_goal == Goal::FirstMatch ? Threads{context, true}
                                                               : Threads{context, false, m_program.entry()});
    return m_starts[context];
}

Automaton::State Automaton::withoutNewStarts(State state)
{
    if (m_withoutNewStarts[state] != Unknown)
        return m_withoutNewStarts[state];
    Threads threads = m_threads[state];
    threads[StartsPlace] = false;
    const std::uint32_t generation = m_generation;
    const State closed = stateOf(std::move(threads));
    if (generation == m_generation)
        m_withoutNewStarts[state] = closed;
    return closed;
}

Automaton::State Automaton::skim(State state, std::string_view text, std::size_t &at, std::size_t end)
{
    std::size_t here = at;
    std::size_t current = state; // A full register spares an instruction on the critical path.
    while (here < end) {
        std::size_t after = here;
        const auto byte = std::uint8_t(text[here]);
        const State *const column =
            byte < 0x80 ? (++after, m_nextOfAscii[byte]) : m_columns[columnAt(text, after)].next.data();
        const std::size_t next = column[current];
        if (next >= Matched) [[unlikely]]
            break;
        current = next;
        here = after;
    }
    at = here;
    return State(current);
}

Automaton::State Automaton::work(State state, Column column)
{
    const Threads &threads = m_threads[state];
    const Transitions &read = m_columns[column];
    const auto before = Context(threads[ContextPlace]);
    const bool takesFirst = m_goal == Goal::FirstMatch;
    Threads next{std::uint32_t(read.context), false};
    bool hasMatched = false;
    ++m_visit;
    for (std::size_t at = FirstThread; at < threads.size() && !(hasMatched && takesFirst); ++at)
        hasMatched |= follow(threads[at], before, read, true, next);
    if (threads[StartsPlace] && !hasMatched) {
        next[StartsPlace] = true;
        follow(m_program.entry(), before, read, false, next);
    }
    if (!takesFirst)
        std::sort(next.begin() + FirstThread, next.end());

    const std::uint32_t generation = m_generation;
    const auto target = State(stateOf(std::move(next)) | (hasMatched ? Matched : 0));
    if (generation == m_generation)
        m_columns[column].next[state] = target;
    return target;
}

/// Adds the steps that come after the character, and tells whether a match can end before it.
bool Automaton::follow(std::uint32_t from, Context before, const Transitions &column, bool accepts,
                       Threads &next)
{
    const bool isWordEdge = (before == Context::Word) != (column.context == Context::Word);
    const std::array holds{before == Context::Edge,
                           column.context == Context::Edge,
                           before <= Context::LineBreak,
                           column.context <= Context::LineBreak,
                           isWordEdge,
                           !isWordEdge};
    bool hasMatched = false;
    for (m_stack.assign(1, from); !m_stack.empty() && !(hasMatched && m_goal == Goal::FirstMatch);) {
        const std::uint32_t at = m_stack.back();
        m_stack.pop_back();
        if (std::exchange(m_lastVisits[at], m_visit) == m_visit)
            continue;
        switch (const Program::Step &step = m_program[at]; step.kind) {
        case Program::Step::Kind::Accept:
            hasMatched = accepts;
            break;
        case Program::Step::Kind::Character:
            if (column.isInSet[step.other])
                next.push_back(step.next);
            break;
        case Program::Step::Kind::Assertion:
            if (holds[std::size_t(step.assertion)])
                m_stack.push_back(step.next);
            break;
        case Program::Step::Kind::Split:
            m_stack.insert(m_stack.end(), {step.other, step.next});
            break;
        }
    }
    return hasMatched;
}

Automaton::State Automaton::stateOf(Threads threads)
{
    if (threads.size() == FirstThread && !threads[StartsPlace])
        return Dead;
    if (const auto known = m_states.find(threads); known != m_states.end())
        return known->second;
    if (m_threads.size() >= std::min(MostStates, MostTransitions / m_columns.size())
        || m_threadCount > MostThreads)
        forgetStates();
    if (m_threads.size() == m_allUnknown.size())
        resizeColumns(2 * m_threads.size());
    m_threadCount += threads.size();
    m_threads.push_back(threads);
    return m_states[std::move(threads)] = State(m_threads.size() - 1);
}

void Automaton::forgetStates()
{
    ++m_generation;
    m_threads.assign(1, Threads(FirstThread));
    m_states.clear();
    m_starts = {};
    m_threadCount = 0;
    resizeColumns(0);
    resizeColumns(32);
}

void Automaton::resizeColumns(std::size_t states)
{
    m_allUnknown.resize(states, Unknown);
    m_withoutNewStarts.resize(states, Unknown);
    for (Transitions &column : m_columns)
        column.next.resize(states, Unknown);
    std::ranges::transform(m_columnsOfAscii, m_nextOfAscii.begin(), [this](Column column) {
        return (column == Edge ? m_allUnknown : m_columns[column].next).data();
    });
}

} // namespace gramscope::regex
