#pragma once

#include "engine/ngram/table.h"
#include "engine/store/spool.h"
#include "engine/succinct/rawvector.h"

namespace gramscope::ngram {

/// Neighbouring entries of a sequence, such as a trie's buckets.
struct Range
{
    std::uint64_t size() const { return end - begin; }

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
};

/// Finds the least of a sequence of distinct ranks, in any of its ranges. The file must outlive it.
class Minima
{
public:
    /// Some ranks in no order, and where each stands.
    struct Least
    {
        succinct::RawVector<Rank> ranks;
        succinct::RawVector<std::uint64_t> places;
    };

    /// `ranks` is tier 0, and all of it is below `bound`.
    Minima(const store::MappedFile &file, succinct::PackedArray ranks, Rank bound);

    std::uint64_t size() const { return m_tiers[0].size(); }
    Rank operator[](std::uint64_t place) const { return m_tiers[0][place]; }
    void prefetch(std::uint64_t place) const { m_tiers[0].prefetch(place); }

    /// The `count` least in ranges that do not overlap. For each of those and each range, it reads a few
    /// numbers on each tier.
    Least least(std::span<const Range> ranges, std::size_t count) const;

private:
    std::vector<succinct::PackedArray> m_tiers;
    Rank m_bound;
};

/// Writes the tiers of minima from this one up.
void writeMinima(store::FileWriter &file, std::size_t number, store::Spool<Rank> tier,
                 const store::Output &output);

/// Cuts distinct ranks below `bound` down to the `count` least, rising.
void keepLeast(succinct::RawVector<Rank> &ranks, std::size_t count, Rank bound);

} // namespace gramscope::ngram
