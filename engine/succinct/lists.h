#pragma once

#include <algorithm>

/// Steps that change a vector in place.
namespace gramscope::succinct {

/// Sorts, and drops repeats.
template<typename Vector>
void sortDistinct(Vector &items)
{
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// Asks about each number once and in order, without branching on the outcome, which is seldom predictable.
template<typename Vector, typename Predicate>
void keepIf(Vector &numbers, Predicate isKept)
{
    std::size_t kept = 0;
    for (const auto number : numbers) {
        numbers[kept] = number;
        kept += isKept(number);
    }
    numbers.resize(kept);
}

} // namespace gramscope::succinct
