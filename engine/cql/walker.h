#pragma once

#include "engine/cql/automaton.h"
#include "engine/cql/hitsieve.h"

namespace gramscope::cql {

/// Finds the match from each start that it is given, token by token.
///
/// It follows all of them together. Two that come to one state have one future, so the later is dropped, and
/// no token is read more often than there are states under way.
class Walker
{
public:
    /// All must outlive it.
    Walker(Automaton &automaton, HitSieve &sieve, const std::stop_token &stop);

    /// The starts from `begin` up to `end`, which follow those before.
    void add(std::uint64_t begin, std::uint64_t end);
    /// Follows all starts to their ends. More may be added afterwards.
    void finish();

    /// From now on it counts its visits to the automaton's leaves.
    void trace() { m_isTraced = true; }

private:
    struct Walk
    {
        Automaton::Index state = Automaton::Start;
        Hit match; ///< The last that it has found. It has no end until then.
    };

    /// False once it is over.
    bool take(Walk &walk, std::uint64_t token);
    void keep(const Walk &walk);
    void walkUpTo(std::uint64_t token);
    void stepAll();
    void makeRoom();

    Automaton &m_automaton;
    HitSieve &m_sieve;
    const std::stop_token &m_stop;
    std::uint64_t m_token = 0; ///< The next for all walks.
    std::vector<Walk> m_walks; ///< By their starts.
    std::vector<std::uint64_t> m_lastTokenIn; ///< By state, plus one.
    std::vector<Hit> m_found; ///< They wait for the walks that started before them.
    std::size_t m_mostWaiting = 64;
    bool m_isTraced = false;
};

} // namespace gramscope::cql
