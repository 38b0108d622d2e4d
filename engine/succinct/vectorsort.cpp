#include "engine/succinct/vectorsort.h"

#include <hwy/contrib/sort/vqsort.h>

namespace gramscope::succinct {

void vectorSort(std::span<std::uint32_t> numbers)
{
    hwy::Sorter()(numbers.data(), numbers.size(), hwy::SortAscending());
}

void vectorSort(std::span<std::uint64_t> numbers)
{
    hwy::Sorter()(numbers.data(), numbers.size(), hwy::SortAscending());
}

} // namespace gramscope::succinct
