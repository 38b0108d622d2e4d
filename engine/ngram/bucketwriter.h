#pragma once

#include "engine/ngram/trie.h"

namespace gramscope::ngram {

/// Writes what BucketTrie reads. The file and the output must outlive it.
class BucketWriter final : public TrieWriter
{
public:
    BucketWriter(store::FileWriter &file, const store::Output &output, std::size_t depth, unsigned blockBits);

    void add(const Leaf &leaf, std::size_t shared) override;
    void finish() override;

private:
    using Numbers = store::Spool<std::uint64_t>;

    void addEntry();
    /// Of so many of the leaves that wait.
    void writeBucket(std::size_t leaves);

    store::FileWriter &m_file;
    const store::Output &m_output;
    std::size_t m_bucketLeaves;

    /// The level of the deepest node on the path that is known to be larger than a bucket.
    std::size_t m_level = 0;
    std::vector<Leaf> m_waiting; ///< Below that node.
    std::size_t m_lastChild = 0; ///< Where it starts among those.

    succinct::BitWriter m_gaps;
    succinct::RawVector<Rank> m_ranks;
    std::uint64_t m_leaves = 0;
    std::uint64_t m_sum = 0;
    std::vector<Numbers> m_entries;
    Numbers m_minima;
    Numbers m_gapBitsBefore;
    Numbers m_leavesBefore;
    Numbers m_sums;
};

} // namespace gramscope::ngram
