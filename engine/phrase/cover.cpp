#include "engine/phrase/cover.h"

#include "engine/phrase/ngramscheme.h"

#include <algorithm>

namespace gramscope::phrase {

std::vector<Stretch> cheapestCover(std::size_t words, const ListSize &sizeOf)
{
    // Opening a list takes about as long as reading this many positions.
    constexpr std::uint64_t CostOfOpening = 32;

    // The cheapest way to cover the first so many words: its last list, and what the others cover.
    struct Way
    {
        std::uint64_t cost = UINT64_MAX;
        Stretch last;
        std::uint32_t before = 0;
    };
    std::vector<Way> ways(words + 1);
    ways[0].cost = 0;
    for (std::uint32_t end = 1; end <= words; ++end) {
        for (std::uint32_t length = std::min<std::uint32_t>(end, MaxNgramLength); length > 0; --length) {
            const Stretch stretch{end - length, length};
            const std::optional<std::uint64_t> size = sizeOf(stretch);
            for (std::uint32_t before = stretch.first; size && before < end; ++before) {
                const std::uint64_t cost = ways[before].cost + CostOfOpening + *size;
                if (cost < ways[end].cost)
                    ways[end] = {cost, stretch, before};
            }
        }
    }

    std::vector<Stretch> cover;
    cover.reserve(words);
    for (std::size_t end = words; end > 0; end = ways[end].before)
        cover.push_back(ways[end].last);
    std::ranges::reverse(cover);
    return cover;
}

} // namespace gramscope::phrase
