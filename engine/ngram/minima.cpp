#include "engine/ngram/minima.h"

#include "engine/succinct/setkernels.h"

namespace gramscope::ngram {

using layout::Fanout;

Minima::Minima(const store::MappedFile &file, succinct::PackedArray ranks, Rank bound)
    : m_tiers{ranks}
    , m_bound(bound)
{
    for (std::uint64_t size = ranks.size(); size >= Fanout; size /= Fanout)
        m_tiers.push_back(file.packed(layout::minima(m_tiers.size())));
}

Minima::Least Minima::least(std::span<const Range> ranges, std::size_t count) const
{
    if (count == 0)
        return {};

    // A range is made up of whole groups, which the tier above stands for, and two ragged ends.
    struct Stretch
    {
        std::size_t tier;
        Range entries;
    };
    std::vector<Stretch> stretches;
    stretches.reserve(2 * (count + m_tiers.size()));
    std::size_t top = 0;
    for (Range range : ranges) {
        std::size_t tier = 0;
        for (; range.size() > Fanout * std::max<std::size_t>(count / 2, 2); ++tier) {
            const Range groups{succinct::divideRoundingUp(range.begin, Fanout), range.end / Fanout};
            stretches.push_back({tier, {range.begin, groups.begin * Fanout}});
            stretches.push_back({tier, {groups.end * Fanout, range.end}});
            range = groups;
        }
        stretches.push_back({tier, range});
        top = std::max(top, tier);
    }

    // The least ranks lie in the groups with the least minima, so each tier opens `count` groups at most.
    Rank limit = m_bound - 1;
    Least found;
    for (std::size_t tier = top;; --tier) {
        const succinct::PackedArray entries = m_tiers[tier];
        std::size_t most = 0;
        for (const Stretch &stretch : stretches)
            most += stretch.tier == tier ? stretch.entries.size() : 0;
        found.ranks.resize(most);
        found.places.resize(most);

        std::size_t kept = 0;
        const auto offer = [&](Rank rank, std::uint64_t place) {
            found.ranks[kept] = rank;
            found.places[kept] = place;
            kept += rank <= limit;
        };
        for (const Stretch &stretch : stretches) {
            for (std::uint64_t at = stretch.entries.begin; stretch.tier == tier && at < stretch.entries.end;
                 ++at)
                offer(entries[at], at);
        }
        if (kept > count) {
            succinct::RawVector<Rank> least(found.ranks.begin(), found.ranks.begin() + std::ptrdiff_t(kept));
            keepLeast(least, count, m_bound);
            limit = least.back();
            for (std::size_t at = 0, end = std::exchange(kept, 0); at < end; ++at)
                offer(found.ranks[at], found.places[at]);
        }
        found.ranks.resize(kept);
        found.places.resize(kept);
        if (tier == 0)
            return found;

        for (const std::uint64_t place : found.places) {
            m_tiers[tier - 1].prefetch(place * Fanout);
            stretches.push_back({tier - 1, {place * Fanout, (place + 1) * Fanout}});
        }
    }
}

void writeMinima(store::FileWriter &file, std::size_t number, store::Spool<Rank> tier,
                 const store::Output &output)
{
    do {
        store::streamPacked(file, layout::minima(number++), tier.items());
        store::Spool<Rank> above(output);
        for (auto rest = tier.items(); rest.size() >= Fanout; rest = rest.subspan(Fanout))
            above.add(std::ranges::min(rest.first(Fanout)));
        tier = std::move(above);
    } while (tier.size() > 0);
}

void keepLeast(succinct::RawVector<Rank> &ranks, std::size_t count, Rank bound)
{
    count = std::min(count, ranks.size());
    if (bound <= INT32_MAX) {
        succinct::RawVector<std::uint32_t> narrow(ranks.size() + succinct::KernelSlack);
        std::ranges::copy(ranks, narrow.begin());
        succinct::sortSmallest({narrow.data(), ranks.size()}, count);
        std::copy_n(narrow.begin(), count, ranks.begin());
    } else {
        std::partial_sort(ranks.begin(), ranks.begin() + std::ptrdiff_t(count), ranks.end());
    }
    ranks.resize(count);
}

} // namespace gramscope::ngram
