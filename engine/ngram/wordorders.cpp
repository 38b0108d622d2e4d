#include "engine/ngram/wordorders.h"

#include <algorithm>
#include <bit>

namespace gramscope::ngram {

namespace {

/// Sets of slots, each the one before it and one slot more.
using Chain = std::vector<SlotSet>;

/// De Bruijn's symmetric chain decomposition. Every set is in one chain, and every chain has a set of half
/// the slots. No two such sets fit into one chain, so there cannot be fewer chains.
std::vector<Chain> symmetricChains(std::size_t length)
{
    std::vector<Chain> chains{{0}};
    for (std::size_t slot = 0; slot < length; ++slot) {
        std::vector<Chain> grown;
        for (Chain chain : chains) {
            Chain withSlot;
            for (const SlotSet set : chain)
                withSlot.push_back(SlotSet(set | 1U << slot));
            chain.push_back(withSlot.back());
            withSlot.pop_back();
            grown.push_back(chain);
            if (!withSlot.empty())
                grown.push_back(withSlot);
        }
        chains = std::move(grown);
    }
    return chains;
}

WordOrder orderAlong(Chain chain, std::size_t length)
{
    WordOrder order{.depth = std::size_t(std::popcount(chain.back()))};
    chain.push_back(SlotSet((1U << length) - 1));
    std::size_t size = 0;
    for (const SlotSet set : chain) {
        for (unsigned fresh = set & ~order.prefix(size); fresh != 0; fresh &= fresh - 1)
            order.slots[size++] = std::uint8_t(std::countr_zero(fresh));
    }
    return order;
}

} // namespace

SlotSet WordOrder::prefix(std::size_t size) const
{
    SlotSet set = 0;
    for (std::size_t i = 0; i < size; ++i)
        set |= 1U << slots[i];
    return set;
}

const std::vector<WordOrder> &wordOrders(std::size_t length)
{
    static const auto all = [] {
        std::array<std::vector<WordOrder>, MaxLength> orders;
        for (std::size_t n = 1; n <= MaxLength; ++n) {
            for (const Chain &chain : symmetricChains(n))
                orders[n - 1].push_back(orderAlong(chain, n));
        }
        return orders;
    }();
    return all[length - 1];
}

std::size_t orderStartingWith(std::size_t length, SlotSet slots)
{
    const auto size = std::size_t(std::popcount(slots));
    const std::vector<WordOrder> &orders = wordOrders(length);
    const auto serves = [&](const WordOrder &order) {
        return size <= order.depth && order.prefix(size) == slots;
    };
    return std::size_t(std::ranges::find_if(orders, serves) - orders.begin());
}

} // namespace gramscope::ngram
