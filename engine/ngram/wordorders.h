#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace gramscope::ngram {

inline constexpr std::size_t MaxLength = 5;

/// A bit for each slot of an n-gram.
using SlotSet = std::uint8_t;

/// The order in which one trie takes the slots.
struct WordOrder
{
    SlotSet prefix(std::size_t size) const;

    std::array<std::uint8_t, MaxLength> slots{};
    std::size_t depth = 0; ///< The longest prefix that it is needed for. The trie stops there.
};

/// The fewest orders such that any set of slots is a prefix of one: 1, 2, 3, 6 and 10 for lengths 1 to 5.
const std::vector<WordOrder> &wordOrders(std::size_t length);

/// The number of the order that starts with just these slots.
std::size_t orderStartingWith(std::size_t length, SlotSet slots);

} // namespace gramscope::ngram
