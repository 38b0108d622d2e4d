#pragma once

#include "engine/ngram/trie.h"

namespace gramscope::ngram {

/// A trie that stores only the nodes with more leaves than a bucket. A smaller one shares a bucket with its
/// neighbours, and is picked out of it by the words in the table. Its ranges are of buckets.
class BucketTrie final : public Trie
{
public:
    BucketTrie(const store::MappedFile &file, const Table &table, const WordOrder &order);

    Subtrees find(const Pattern &pattern, std::size_t levels, const std::stop_token &stop) const override;
    std::uint64_t sumOfCounts(Range range) const override { return m_sums[range.end] - m_sums[range.begin]; }
    succinct::RawVector<Rank> leastRanks(std::span<const Range> ranges, std::size_t count) const override;
    void forEachBatch(Range range, const BatchVisitor &visit) const override;
    Range all() const override { return {0, m_minima.size()}; }

private:
    class Cursor;
    class Descent;

    using Bucket = std::array<Rank, 1 << layout::MaxBlockBits>;

    /// Starts to fetch so many bytes of it.
    void prefetch(std::uint64_t bucket, std::size_t bytes) const;

    Minima m_minima;
    CheckedSpan<char> m_gaps;
    succinct::PackedArray m_gapBitsBefore;
    succinct::PackedArray m_leavesBefore;
    succinct::PackedArray m_sums;
    std::vector<succinct::PackedArray> m_levels;
};

} // namespace gramscope::ngram
