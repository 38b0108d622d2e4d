#pragma once

#include "engine/jobs/job.h"
#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"

#include <QtEndian>

#include <span>

namespace gramscope::vocabulary {

struct SortedString
{
    std::uint32_t bytes = 0; ///< Four of the string, big-endian, from the depth being sorted.
    std::uint32_t id = 0;
};

void sortByBytes(std::span<SortedString> strings);

/// Sorts by the bytes of `textOf(id)`, four at a time so that comparisons rarely leave the array, and on
/// all cores. `isBefore(id, id)` orders equal strings. The strings must agree up to `depth`.
template<typename TextOf, typename IsBefore>
void sortStrings(std::span<SortedString> strings, TextOf textOf, IsBefore isBefore, const jobs::Job &job,
                 std::size_t depth = 0)
{
    constexpr std::size_t Few = 8;
    constexpr std::size_t Deepest = 64;
    job.throwIfCancelled();
    if (strings.size() <= Few || depth == Deepest) {
        std::sort(strings.begin(), strings.end(), [&](SortedString a, SortedString b) {
            const int order = textOf(a.id).compare(textOf(b.id));
            return order != 0 ? order < 0 : isBefore(a.id, b.id);
        });
        return;
    }
    for (SortedString &string : strings) {
        std::array<char, 4> bytes{};
        if (const std::string_view text = textOf(string.id); text.size() > depth)
            text.copy(bytes.data(), bytes.size(), depth);
        string.bytes = qFromBigEndian<std::uint32_t>(bytes.data());
    }
    sortByBytes(strings);

    std::vector<std::span<SortedString>> ties;
    for (auto first = strings.begin(); first != strings.end();) {
        const auto last = std::find_if(first, strings.end(),
                                       [&](SortedString other) { return other.bytes != first->bytes; });
        if (last - first > 1)
            ties.emplace_back(first, last);
        first = last;
    }
    const auto sortTie = [&](std::size_t i) { sortStrings(ties[i], textOf, isBefore, job, depth + 4); };
    jobs::parallelFor(ties.size(), sortTie, depth == 0 ? jobs::coreCount() : 1);
}

/// The numbers below `count`, sorted so.
template<typename TextOf, typename IsBefore>
platform::LargeVector<SortedString> sortedStrings(std::uint32_t count, TextOf textOf, IsBefore isBefore,
                                                  const jobs::Job &job)
{
    platform::LargeVector<SortedString> strings(count);
    for (std::uint32_t id = 0; id < count; ++id)
        strings[id].id = id;
    sortStrings(strings, textOf, isBefore, job);
    return strings;
}

} // namespace gramscope::vocabulary
