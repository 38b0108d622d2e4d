#include "engine/succinct/vectorsort.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>

namespace gramscope::succinct {

void vectorSort(std::span<std::uint64_t> numbers)
{
    // Making a sorter takes a system call, and so does each use of it.
    constexpr std::size_t Few = 80;
    if (numbers.size() <= Few)
        return std::sort(numbers.begin(), numbers.end());
    thread_local const hwy::Sorter sorter;
    sorter(numbers.data(), numbers.size(), hwy::SortAscending());
}

} // namespace gramscope::succinct
