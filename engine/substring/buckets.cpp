#include "engine/substring/buckets.h"

#include "engine/core/query.h"
#include "engine/documents/layout.h"
#include "engine/jobs/parallel.h"
#include "engine/substring/gramgrower.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

std::vector<Bucket> dealIntoBuckets(std::string_view text, std::span<Occurrence> room, std::size_t threads,
                                    const std::stop_token &stop)
{
    constexpr std::size_t Pairs = 1 << 16;
    std::vector<std::vector<std::uint32_t>> places(threads, std::vector<std::uint32_t>(Pairs));
    const auto forEachStart = [&](auto visit) {
        jobs::parallelFor(threads, [&](std::size_t thread) {
            constexpr std::size_t Step = 1 << 20;
            std::uint32_t *const place = places[thread].data();
            const char *const bytes = text.data();
            const std::size_t end = text.size() * (thread + 1) / threads;
            for (std::size_t at = text.size() * thread / threads; at < end;) {
                throwIfStopped(stop);
                for (const std::size_t stepEnd = std::min(end, at + Step); at < stepEnd; ++at) {
                    if (!text::isContinuation(bytes[at]) && bytes[at] != documents::layout::Separator)
                        visit(place[succinct::loadUnaligned<std::uint16_t>(bytes + at)], at);
                }
            }
        });
    };

    forEachStart([](std::uint32_t &count, std::size_t) { ++count; });
    std::vector<Bucket> buckets;
    for (std::uint32_t pair = 0, end = 0; pair < Pairs; ++pair) {
        const std::uint32_t begin = end;
        for (std::vector<std::uint32_t> &place : places)
            end += std::exchange(place[pair], end);
        if (end > begin)
            buckets.push_back(
                {std::uint8_t(pair), std::uint8_t(pair >> 8), room.subspan(begin, end - begin)});
    }
    forEachStart([out = room.data(), following = text.data() + GramGrower::SharedBytes](std::uint32_t &place,
                                                                                        std::size_t at) {
        out[place++] = {std::uint32_t(at), succinct::loadUnaligned<std::uint32_t>(following + at)};
    });
    return buckets;
}

} // namespace gramscope::substring
