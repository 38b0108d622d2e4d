#include "engine/cql/sweep.h"

#include "engine/succinct/setkernels.h"

namespace gramscope::cql {

using succinct::ConstWords;
using succinct::Words;

namespace {

enum Mark : std::uint8_t { Unvisited, UnderWay, Finished };

} // namespace

Sweep::Sweep(Automaton &automaton, const Lookup &lookup, const columns::Tokens &tokens)
    : m_automaton(automaton)
    , m_tests(lookup, tokens.count())
    , m_boundaries(tokens)
    , m_stateOfRoot(automaton.size())
    , m_leadsOn(automaton.size())
    , m_leadsBack(automaton.size())
{
    std::vector<std::uint8_t> marks(automaton.size());
    order(Automaton::Start, marks);
    std::ranges::reverse(m_states);
    for (std::uint32_t state = 0; state < m_states.size(); ++state)
        m_stateOfRoot[m_states[state].root] = state;
}

/// Adds a state after all those that it leads to, and notes where each of its nodes leads.
void Sweep::order(Index root, std::vector<std::uint8_t> &marks)
{
    marks[root] = UnderWay;
    for (std::vector<Index> open{root}; !open.empty();) {
        const Index at = open.back();
        open.pop_back();
        const Automaton::Node &node = m_automaton[at];
        if (node.kind != Automaton::Node::Kind::Leaf) {
            open.insert(open.end(), {node.next, node.next + 1});
            continue;
        }
        const bool leadsOn = node.accepts || node.next != Automaton::Dead || m_automaton.isTraced();
        for (Index above = at; above != Automaton::Dead; above = m_automaton[above].parent) {
            m_leadsOn[above] = m_leadsOn[above] || leadsOn;
            m_leadsBack[above] = m_leadsBack[above] || node.next == root;
        }
        if (node.next == Automaton::Dead || node.next == root)
            continue;
        m_hasCycles |= marks[node.next] == UnderWay;
        if (marks[node.next] == Unvisited)
            order(node.next, marks);
    }
    marks[root] = Finished;
    m_states.push_back({root});
}

ConstWords Sweep::boundaryBits(const Automaton::Node &question)
{
    const bool asksForEnd = question.kind == Automaton::Node::Kind::Ends;
    BoundaryBits &known = m_boundaryBits[2 * std::size_t(question.structure) + asksForEnd];
    if (std::exchange(known.chunk, m_chunk) == m_chunk)
        return known.bits;
    const Words room = known.room.first(m_chunk.words + 1);
    if (!m_boundaries.mark(question.structure, m_chunk.firstWord, room))
        return known.bits = {};
    if (asksForEnd)
        succinct::shiftBitsDown(room.first(m_chunk.words), room);
    return known.bits = room.first(m_chunk.words);
}

template<typename Visit>
void Sweep::descend(Index at, ConstWords bits, const std::vector<bool> &worth, const Visit &visit)
{
    const Automaton::Node &node = m_automaton[at];
    if (!worth[at])
        return;
    if (node.kind == Automaton::Node::Kind::Leaf)
        return visit(at, bits);
    const ConstWords boundaries = node.test ? ConstWords() : boundaryBits(node);
    if (!node.test && boundaries.empty())
        return descend(node.next, bits, worth, visit);

    const BitStack::Loan part(m_stack, m_chunk.words);
    const bool answer = worth[node.next + 1];
    if (!(node.test ? m_tests.keep(*part, bits, *node.test, answer, m_chunk)
                    : succinct::keepBits(*part, bits, boundaries, answer)))
        return descend(node.next + !answer, bits, worth, visit);
    descend(node.next + answer, *part, worth, visit);
    if (answer && worth[node.next] && succinct::keepBits(*part, bits, *part, false))
        descend(node.next, *part, worth, visit);
}

void Sweep::arrive(Index leaf, ConstWords bits, const State &from)
{
    const Automaton::Node &node = m_automaton[leaf];
    if (m_automaton.isTraced())
        m_automaton.countVisits(leaf, succinct::countSetBits(bits));
    if (node.accepts) {
        const Words ends = m_ends.first(m_chunk.words);
        succinct::uniteBits(ends, std::exchange(m_hasEnds, true) ? ends : bits, bits);
    }
    if (node.next == Automaton::Dead)
        return;
    State &target = m_states[m_stateOfRoot[node.next]];
    target.hasCarry |= bits.back() >> 63;
    if (&target != &from)
        succinct::addShiftedBits(target.waiting.first(m_chunk.words), bits,
                                 !std::exchange(target.hasWaiting, true));
}

void Sweep::run(State &state)
{
    const Words bits = state.waiting.first(m_chunk.words);
    const bool isFresh = std::exchange(state.isFresh, false);
    state.hasWaiting = false;
    if (m_leadsBack[state.root]) {
        const Words loop = state.loop.first(m_chunk.words);
        if (isFresh) {
            const BitStack::Loan all(m_stack, m_chunk.words);
            std::ranges::fill(*all, UINT64_MAX);
            std::ranges::fill(loop, 0);
            descend(state.root, *all, m_leadsBack,
                    [&](Index, ConstWords part) { succinct::uniteBits(loop, loop, part); });
        }
        succinct::spreadBits(bits, loop);
    }
    if (m_hasCycles) {
        const Words seen = state.seen.first(m_chunk.words);
        if (!isFresh && !succinct::keepBits(bits, bits, seen, false))
            return;
        succinct::uniteBits(seen, isFresh ? bits : seen, bits);
    }
    descend(state.root, bits, m_leadsOn, [&](Index leaf, ConstWords part) { arrive(leaf, part, state); });
}

ConstWords Sweep::endsIn(Chunk chunk, ConstWords starts)
{
    m_chunk = chunk;
    m_hasEnds = false;
    for (State &state : m_states) {
        state.isFresh = true;
        state.hasWaiting = std::exchange(state.hasCarry, false);
        if (state.hasWaiting) {
            std::ranges::fill(state.waiting.first(chunk.words), 0);
            state.waiting.first(chunk.words).front() = 1;
        }
    }
    descend(Automaton::Start, starts, m_leadsOn,
            [this](Index leaf, ConstWords part) { arrive(leaf, part, m_states.front()); });
    do {
        for (State &state : m_states) {
            if (state.hasWaiting)
                run(state);
        }
    } while (std::ranges::any_of(m_states, &State::hasWaiting));
    return m_hasEnds ? m_ends.first(chunk.words) : ConstWords();
}

} // namespace gramscope::cql
