#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace gramscope::ngram {

/// How one sequence of slots was looked up.
struct Descent
{
    std::vector<std::string> labels; ///< The slots as typed, in the n-gram's own order; "*" for any word.
    std::vector<std::uint8_t> order; ///< The word order of the chosen trie: slot numbers, from 0.
    std::size_t depth = 0; ///< The descent follows this many slots, the first of `order`.
    std::uint64_t ranges = 0; ///< Of leaves: one for each combination of words that occurs.
    std::uint64_t leaves = 0; ///< In those ranges.
    bool filtered = false; ///< Whether further slots are checked leaf by leaf.
};

/// How a query was answered. It has several descents if it has "...", braces or Query::shorter.
struct Trace
{
    std::vector<Descent> descents;
};

} // namespace gramscope::ngram
