#pragma once

#include <algorithm>
#include <span>

/// Searches in stored data. Unlike the standard ones, they are defined for items that are out of order.
namespace gramscope::succinct {

/// The first index from `begin` up to `end` that is not `isBefore`. Halves without branching.
template<typename IsBefore>
std::size_t bisect(std::size_t begin, std::size_t end, IsBefore isBefore)
{
    for (std::size_t size = end - begin; size > 0;) {
        const std::size_t half = size / 2;
        begin += (size - half) & -std::size_t(isBefore(begin + half));
        size = half;
    }
    return begin;
}

template<typename T, typename IsBefore>
std::size_t partitionPoint(std::span<const T> items, IsBefore isBefore)
{
    return bisect(0, items.size(), [&](std::size_t index) { return isBefore(items[index]); });
}

/// The same, in time logarithmic in the distance from `hint` if it lies ahead. The hint is at most the size.
template<typename T, typename IsBefore>
std::size_t gallop(std::span<const T> items, std::size_t hint, IsBefore isBefore)
{
    if (hint > 0 && !isBefore(items[hint - 1]))
        return partitionPoint(items.first(hint), isBefore);
    std::size_t low = hint;
    std::size_t high = hint;
    for (std::size_t step = 1; high < items.size() && isBefore(items[high]); step *= 2) {
        low = high + 1;
        high = std::min(high + step, items.size());
    }
    return low + partitionPoint(items.subspan(low, high - low), isBefore);
}

} // namespace gramscope::succinct
