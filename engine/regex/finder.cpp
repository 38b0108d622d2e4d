#include "engine/regex/finder.h"

#include "engine/core/query.h"

namespace gramscope::regex {

namespace {

constexpr std::size_t BytesBetweenTraces = 256;
constexpr std::size_t BytesBetweenChecks = 64 << 10;

constexpr Automaton::State withoutMark(Automaton::State state)
{
    return state & ~Automaton::Matched;
}

} // namespace

Finder::Finder(const Expression &expression, text::Folding folding, std::stop_token stop)
    : m_forward(expression, Direction::Forward, Automaton::Goal::FirstMatch, folding)
    , m_backward(expression, Direction::Backward, Automaton::Goal::AllEnds, folding)
    , m_longest(longestMatchOf(expression))
    , m_stop(std::move(stop))
{
}

void Finder::setText(std::string_view text)
{
    m_text = text;
    m_traces.clear();
}

std::optional<Finder::Found> Finder::find(std::size_t begin, std::size_t end)
{
    std::size_t before = begin;
    State state = m_forward.start(m_forward.columnBefore(m_text, before));
    std::size_t at = begin;
    std::size_t matchEnd = 0;
    while (at < end && matchEnd == 0) {
        throwIfStopped(m_stop);
        state = m_forward.skim(state, m_text, at, std::min(end, at + BytesBetweenChecks));
        if (const std::size_t here = at; here < end) {
            state = m_forward.step(state, m_forward.columnAt(m_text, at));
            matchEnd = state & Automaton::Matched ? here : 0;
        }
    }
    matchEnd = runOut(m_forward.withoutNewStarts(withoutMark(state)), at, matchEnd);
    return matchEnd == 0 ? std::nullopt : std::optional(Found{startOf(matchEnd, begin), matchEnd});
}

std::size_t Finder::runOut(State state, std::size_t at, std::size_t end)
{
    const std::size_t first = at;
    while (state != Automaton::Dead && at < m_text.size()) {
        const std::size_t here = at;
        state = m_forward.step(state, m_forward.columnAt(m_text, at));
        end = state & Automaton::Matched ? here : end;
        state = withoutMark(state);
        if (here / BytesBetweenTraces != at / BytesBetweenTraces) [[unlikely]] {
            throwIfStopped(m_stop);
            if (at > std::max(first, end) + BytesBetweenTraces && isRetraced(state, at))
                return end;
        }
    }
    return m_forward.step(state, Automaton::Edge) & Automaton::Matched ? at : end;
}

/// Without this, `a.*b|a` would read the rest of a line of a's again for each of them.
bool Finder::isRetraced(State state, std::size_t at)
{
    if (std::exchange(m_tracesGeneration, m_forward.generation()) != m_forward.generation())
        m_traces.clear();
    m_tracesEnd = std::max(m_traces.empty() ? 0 : m_tracesEnd, at);
    return !m_traces.emplace(at, state).second;
}

std::size_t Finder::startOf(std::size_t end, std::size_t floor)
{
    if (end > m_tracesEnd && !m_traces.empty())
        m_traces.clear();
    std::size_t after = end;
    State state =
        m_backward.start(end < m_text.size() ? m_backward.columnAt(m_text, after) : Automaton::Edge);
    std::size_t start = floor;
    for (std::size_t at = end, here = end; state != Automaton::Dead && here > floor;) {
        here = at;
        state = m_backward.step(state, m_backward.columnBefore(m_text, at));
        start = state & Automaton::Matched && here < end ? std::max(here, floor) : start;
        state = withoutMark(state);
        if (here % BytesBetweenTraces == 0)
            throwIfStopped(m_stop);
    }
    return start;
}

std::size_t Finder::earliestStart(std::size_t at, std::size_t floor)
{
    for (std::size_t before = at, taken = 1; at > floor && taken < m_longest; at = before, ++taken) {
        if (!m_forward.canTake(m_forward.columnBefore(m_text, before)))
            break;
    }
    return std::max(at, floor);
}

std::size_t Finder::nextBarrier(std::size_t at)
{
    at = text::characterStart(m_text, std::min(at, m_text.size()));
    for (std::size_t after = at; at < m_text.size() && m_forward.canTake(m_forward.columnAt(m_text, after));)
        at = after;
    return at;
}

bool WholeMatcher::covers(std::string_view text)
{
    Automaton::State state = m_automaton.start(Automaton::Edge);
    for (std::size_t at = 0; at < text.size() && state != Automaton::Dead;)
        state = withoutMark(m_automaton.step(state, m_automaton.columnAt(text, at)));
    return (m_automaton.step(state, Automaton::Edge) & Automaton::Matched) != 0;
}

} // namespace gramscope::regex
