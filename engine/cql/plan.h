#pragma once

#include "engine/cql/lookup.h"

namespace gramscope::cql {

/// How many tokens a part of a pattern can take.
struct Reach
{
    bool isFixed() const { return loops.empty() && least == most; }

    std::uint64_t least = 0;
    std::uint64_t most = 0; ///< Beside those that pass one of the loops.
    std::vector<const Test *> loops; ///< Of its tokens that repeat without a bound.
};

Reach reachOf(const Pattern &pattern, const Lookup &lookup);

/// Some values that have lists, one of which stands in every match.
struct Anchor
{
    std::vector<const Values *> values;
    std::vector<std::uint32_t> tokens; ///< Of the query, that ask for them.
    Reach before;
    double nanos = 0; ///< What trying all its places in the corpus is expected to take.
};

/// The one that is quickest to try, if there is any.
std::optional<Anchor> bestAnchor(const Syntax &syntax, const Lookup &lookup, const columns::Tokens &tokens);

/// What a Sweep of the corpus is expected to take, for a program of so many nodes.
double nanosOfSweep(std::size_t nodes, const Lookup &lookup, std::uint64_t tokens);

} // namespace gramscope::cql
