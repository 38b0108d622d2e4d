#include "engine/succinct/vectorsort.h"

#include <hwy/contrib/sort/vqsort.h>

namespace gramscope::succinct {

void vectorSort(std::span<std::uint64_t> numbers)
{
    // Making one takes a system call.
    thread_local const hwy::Sorter sorter;
    sorter(numbers.data(), numbers.size(), hwy::SortAscending());
}

} // namespace gramscope::succinct
