#pragma once

#include "engine/cql/boundaries.h"
#include "engine/cql/hitsieve.h"
#include "engine/cql/lookup.h"
#include "engine/cql/program.h"

namespace gramscope::cql {

/// Finds the match from a start for a query whose conditions name labels. It follows each way of giving the
/// labels to tokens, so it takes one start at a time.
class LabelWalker
{
public:
    /// All must outlive it.
    LabelWalker(const Syntax &syntax, Program &program, const Lookup &lookup, const columns::Tokens &tokens,
                HitSieve &sieve, const std::stop_token &stop);

    /// The starts from `begin` up to `end`, which follow those before. Throws Error::Kind::Query if the ways
    /// would take too much memory.
    void add(std::uint64_t begin, std::uint64_t end);

    /// From now on, adds to the count of each token of the query whenever it is passed.
    void trace(std::span<std::uint64_t> passed) { m_passed = passed; }

private:
    /// The end of the match, or 0.
    std::uint64_t walk(std::uint64_t start);
    std::uint64_t walkStraight(std::uint64_t start);
    /// Whether a match can end with the token.
    bool step(std::uint64_t token);
    bool passes(std::uint32_t queryToken, std::uint64_t token, std::span<std::uint64_t> labels);
    void dropRepeatedWays();

    const Syntax &m_syntax;
    Program &m_program;
    const Lookup &m_lookup;
    Boundaries m_boundaries;
    HitSieve &m_sieve;
    const std::stop_token &m_stop;
    std::vector<std::uint32_t> m_straight; ///< The query's tokens, if it has nothing else.

    // A way is a node of the program and then the token of each label.
    std::size_t m_wayLength;
    std::vector<std::uint64_t> m_ways;
    std::vector<std::uint64_t> m_nextWays;
    std::vector<std::span<const std::uint64_t>> m_sorted;
    std::uint64_t m_work = 0;
    std::span<std::uint64_t> m_passed;
};

} // namespace gramscope::cql
