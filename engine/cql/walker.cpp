#include "engine/cql/walker.h"

#include "engine/core/query.h"

namespace gramscope::cql {

namespace {

// Past these, the walks under way are finished before further ones start, which bounds the memory.
constexpr std::size_t MostWalks = 2048;
constexpr std::size_t MostWaitingHits = 1 << 20;

constexpr std::uint64_t TokensBetweenChecks = 1 << 14;

} // namespace

Walker::Walker(Automaton &automaton, HitSieve &sieve, const std::stop_token &stop)
    : m_automaton(automaton)
    , m_sieve(sieve)
    , m_stop(stop)
{
}

[[gnu::always_inline]] inline bool Walker::take(Walk &walk, std::uint64_t token)
{
    const Automaton::Index leaf = m_automaton.step(walk.state, token);
    if (m_isTraced) [[unlikely]]
        m_automaton.countVisits(leaf, 1);
    walk.state = m_automaton[leaf].next;
    if (m_automaton[leaf].accepts)
        walk.match.end = token + 1;
    return walk.state != Automaton::Dead;
}

void Walker::keep(const Walk &walk)
{
    if (walk.match.end > 0)
        m_found.push_back(walk.match);
}

void Walker::add(std::uint64_t begin, std::uint64_t end)
{
    for (std::uint64_t start = begin; start < end && m_sieve.wantsMore(); ++start) {
        if (!m_walks.empty())
            walkUpTo(start);
        if (m_walks.empty() ? !m_found.empty()
                            : m_found.size() >= m_mostWaiting || m_walks.size() >= MostWalks)
            finish();
        if (!m_walks.empty()) {
            m_walks.push_back({.match = {start}});
            continue;
        }
        Walk walk{.match = {start}};
        m_token = start + 1;
        if (take(walk, start))
            m_walks.push_back(walk);
        else if (walk.match.end > 0)
            m_sieve.add(walk.match);
        if (start % TokensBetweenChecks == 0)
            makeRoom();
    }
}

void Walker::finish()
{
    if (!m_walks.empty()) {
        m_mostWaiting = std::min(2 * m_mostWaiting, MostWaitingHits);
        walkUpTo(UINT64_MAX);
        m_lastTokenIn.clear();
    }
    if (!std::ranges::is_sorted(m_found, {}, &Hit::begin))
        std::ranges::sort(m_found, {}, &Hit::begin);
    for (const Hit hit : m_found)
        m_sieve.add(hit);
    m_found.clear();
}

void Walker::walkUpTo(std::uint64_t token)
{
    while (!m_walks.empty() && m_token < token) {
        makeRoom();
        if (m_walks.size() > 1) {
            stepAll();
            continue;
        }
        Walk walk = m_walks.front();
        bool goesOn = true;
        for (const std::uint64_t end = std::min(token, m_token + 256); goesOn && m_token < end;)
            goesOn = take(walk, m_token++);
        m_walks.front() = walk;
        if (!goesOn) {
            keep(walk);
            m_walks.clear();
        }
    }
}

void Walker::stepAll()
{
    const std::uint64_t token = m_token++;
    std::size_t kept = 0;
    for (Walk &walk : m_walks) {
        const bool goesOn = take(walk, token);
        if (goesOn && walk.state >= m_lastTokenIn.size())
            m_lastTokenIn.resize(m_automaton.size());
        if (goesOn && std::exchange(m_lastTokenIn[walk.state], m_token) != m_token)
            m_walks[kept++] = walk;
        else
            keep(walk);
    }
    m_walks.resize(kept);
}

void Walker::makeRoom()
{
    throwIfStopped(m_stop);
    if (!m_automaton.isFull()) [[likely]]
        return;
    std::vector<Automaton::Index> states(m_walks.size());
    std::ranges::transform(m_walks, states.begin(), &Walk::state);
    m_automaton.keepOnly(states);
    for (std::size_t at = 0; at < states.size(); ++at)
        m_walks[at].state = states[at];
    m_lastTokenIn.clear();
}

} // namespace gramscope::cql
