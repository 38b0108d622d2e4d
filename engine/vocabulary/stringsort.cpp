#include "engine/vocabulary/stringsort.h"

#include "engine/succinct/vectorsort.h"

namespace gramscope::vocabulary {

void sortByBytes(std::span<SortedString> strings)
{
    // The copy that the vector sort needs is kept small beside a build's memory.
    if (strings.size() < 128 || strings.size() > 1 << 20) {
        std::ranges::sort(strings, {}, &SortedString::bytes);
        return;
    }
    platform::LargeVector<std::uint64_t> numbers(strings.size());
    std::ranges::transform(strings, numbers.begin(),
                           [](SortedString string) { return std::uint64_t(string.bytes) << 32 | string.id; });
    succinct::vectorSort(numbers);
    std::ranges::transform(numbers, strings.begin(), [](std::uint64_t both) {
        return SortedString{std::uint32_t(both >> 32), std::uint32_t(both)};
    });
}

} // namespace gramscope::vocabulary
