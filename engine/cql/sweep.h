#pragma once

#include "engine/cql/automaton.h"
#include "engine/cql/testbits.h"

namespace gramscope::cql {

/// Runs a complete automaton from all starts at once, a chunk of tokens at a time. For one thread.
///
/// Each state has a bitmap of the tokens at which some match is in it. A question splits a bitmap in two, a
/// step shifts it, and a state that leads to itself spreads it by an addition.
class Sweep
{
public:
    /// All must outlive it.
    Sweep(Automaton &automaton, const Lookup &lookup, const columns::Tokens &tokens);

    /// The size at which it works best.
    std::size_t chunkWords() const { return m_hasCycles ? 32 : 256; }

    /// The last tokens of the matches that end in the chunk; empty if none does, and valid until the next
    /// call. Chunks come in corpus order, and none is left out that a match could reach.
    succinct::ConstWords endsIn(Chunk chunk, succinct::ConstWords starts);

private:
    using Index = Automaton::Index;

    struct State
    {
        Index root = 0;
        AlignedWords waiting;
        bool hasWaiting = false;
        bool hasCarry = false; ///< It waits at the first token of the next chunk.
        AlignedWords seen; ///< Where there are cycles, like the next.
        AlignedWords loop;
        bool isFresh = true; ///< In this chunk.
    };

    struct BoundaryBits
    {
        Chunk chunk;
        AlignedWords room;
        succinct::ConstWords bits;
    };

    void order(Index root, std::vector<std::uint8_t> &marks);
    void run(State &state);
    void arrive(Index leaf, succinct::ConstWords bits, const State &from);
    /// Calls `visit(Index leaf, ConstWords)` with the bits that reach each leaf under a node that is `worth`
    /// it.
    template<typename Visit>
    void descend(Index node, succinct::ConstWords bits, const std::vector<bool> &worth, const Visit &visit);
    succinct::ConstWords boundaryBits(const Automaton::Node &question);

    Automaton &m_automaton;
    TestBits m_tests;
    Boundaries m_boundaries;
    std::vector<State> m_states; ///< Each before those that it leads to, as far as cycles allow.
    std::vector<std::uint32_t> m_stateOfRoot;
    std::vector<bool> m_leadsOn; ///< By node, like the next.
    std::vector<bool> m_leadsBack; ///< To its own state.
    bool m_hasCycles = false;

    Chunk m_chunk;
    BitStack m_stack;
    std::array<BoundaryBits, 6> m_boundaryBits;
    AlignedWords m_ends;
    bool m_hasEnds = false;
};

} // namespace gramscope::cql
