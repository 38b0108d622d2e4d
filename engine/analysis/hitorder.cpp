#include "engine/analysis/hitorder.h"

#include "engine/core/tr.h"
#include "engine/corpus/space.h"
#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/succinct/bits.h"
#include "engine/succinct/vectorsort.h"

#include <bit>

namespace gramscope::analysis {

namespace {

/// Deals the hits into buckets by their first key, and sorts each bucket as numbers that hold a hit's place
/// below as many further keys as fit.
class HitSorter
{
public:
    HitSorter(KeyColumns columns, jobs::Job &job)
        : m_ranks(std::move(columns.ranks))
        , m_rankCount(columns.rankCount)
        , m_job(job)
        , m_items(m_ranks.front().size())
        , m_placeBits(unsigned(std::bit_width(m_items.size())))
        , m_rankBits(unsigned(std::bit_width(m_rankCount)))
    {
    }

    HitNumbers sort() &&
    {
        constexpr std::size_t Pieces = 256;
        const std::vector<std::uint32_t> ends = deal();
        HitNumbers order = std::move(m_ranks.front());
        const auto bucketAt = [&](std::size_t piece) {
            return std::size_t(std::ranges::upper_bound(ends, m_items.size() * piece / Pieces)
                               - ends.begin());
        };
        const auto sortPiece = [&](std::size_t piece) {
            for (std::size_t bucket = bucketAt(piece), last = bucketAt(piece + 1); bucket < last; ++bucket) {
                const std::size_t begin = bucket == 0 ? 0 : ends[bucket - 1];
                const std::span items = std::span(m_items).subspan(begin, ends[bucket] - begin);
                sortItems(items, 1);
                std::ranges::transform(items, order.begin() + std::ptrdiff_t(begin),
                                       [this](auto item) { return placeOf(item); });
            }
            m_job.advance(m_items.size() / 2 / Pieces);
        };
        jobs::parallelFor(Pieces, sortPiece, threads());
        return order;
    }

private:
    std::size_t threads() const
    {
        return std::min<std::size_t>(jobs::coreCount(), m_items.size() / m_rankCount / 4 + 1);
    }
    std::uint32_t placeOf(std::uint64_t item) const
    {
        return std::uint32_t(item & succinct::lowMask(m_placeBits));
    }

    /// One past the last key that shares an item with `first`.
    std::size_t endOfKeys(std::size_t first) const
    {
        return std::min<std::size_t>(m_ranks.size(), first + (64 - m_placeBits) / m_rankBits);
    }

    std::uint64_t itemOf(std::size_t place, std::size_t firstKey, std::size_t endKey) const
    {
        std::uint64_t keys = 0;
        for (std::size_t key = firstKey; key < endKey; ++key)
            keys = keys << m_rankBits | m_ranks[key][place];
        return keys << m_placeBits | place;
    }

    /// A counting sort, with a share of the hits for each thread. Returns where each bucket ends.
    std::vector<std::uint32_t> deal()
    {
        std::vector<std::vector<std::uint32_t>> next(threads());
        const auto forEachHit = [&](std::size_t share, auto visit) {
            const std::uint32_t *const ranks = m_ranks.front().data();
            const std::size_t end = m_items.size() * (share + 1) / next.size();
            for (std::size_t place = m_items.size() * share / next.size(); place < end; ++place) {
                visit(place, next[share][ranks[place]]);
                if (place % (1 << 20) == 0)
                    m_job.throwIfCancelled();
            }
        };
        jobs::parallelFor(next.size(), [&](std::size_t share) {
            next[share].resize(m_rankCount);
            forEachHit(share, [](std::size_t, std::uint32_t &count) { ++count; });
        });
        for (std::uint32_t rank = 0, dealt = 0; rank < m_rankCount; ++rank) {
            for (std::vector<std::uint32_t> &own : next)
                dealt += std::exchange(own[rank], dealt);
        }
        jobs::parallelFor(next.size(), [&, endKey = endOfKeys(1)](std::size_t share) {
            forEachHit(share, [&](std::size_t place, std::uint32_t &slot) {
                m_items[slot++] = itemOf(place, 1, endKey);
            });
        });
        return std::move(next.back());
    }

    /// The items agree in the keys before `firstKey`, and hold those from it on.
    void sortItems(std::span<std::uint64_t> items, std::size_t firstKey) const
    {
        if (items.size() < 2 || firstKey == m_ranks.size())
            return;
        succinct::vectorSort(items);
        const std::size_t nextKey = endOfKeys(firstKey);
        while (!items.empty() && nextKey < m_ranks.size()) {
            const auto differs = [&](std::uint64_t item) {
                return (item ^ items.front()) >> m_placeBits != 0;
            };
            const std::span<std::uint64_t> tie(items.begin(), std::ranges::find_if(items, differs));
            for (std::uint64_t &item : tie)
                item = itemOf(placeOf(item), nextKey, endOfKeys(nextKey));
            sortItems(tie, nextKey);
            items = items.subspan(tie.size());
        }
    }

    std::vector<HitNumbers> m_ranks;
    std::uint32_t m_rankCount;
    jobs::Job &m_job;
    succinct::RawVector<std::uint64_t, platform::HugePageAllocator<std::uint64_t>> m_items;
    unsigned m_placeBits;
    unsigned m_rankBits;
};

} // namespace

HitNumbers sortedOrder(const corpus::Corpus &corpus, const HitList &hits, std::span<const SortKey> keys,
                       jobs::Job &job)
{
    const std::uint64_t bytesPerHit = sizeof(std::uint32_t) * keys.size() + sizeof(std::uint64_t);
    if (const std::uint64_t most =
            std::min<std::uint64_t>(corpus::memoryBudget({}) / bytesPerHit, UINT32_MAX);
        hits.size() > most)
        throw Error(Error::Kind::Query,
                    Tr::tr("This computer can sort %L1 hits at most. Take a random sample.").arg(most));

    // Sorting takes half the time of reading the keys.
    job.expect(hits.size() + hits.size() / 2);
    return HitSorter(KeyColumns(corpus, hits, keys, job), job).sort();
}

} // namespace gramscope::analysis
