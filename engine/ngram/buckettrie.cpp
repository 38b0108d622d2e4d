#include "engine/ngram/buckettrie.h"

#include "engine/core/query.h"
#include "engine/succinct/gapcodes.h"

namespace gramscope::ngram {

/// Reads the ranks of a bucket, rising.
class BucketTrie::Cursor
{
public:
    Cursor(const BucketTrie &trie, std::uint64_t bucket)
        : m_bits(trie.m_gaps.all(), trie.m_gapBitsBefore[bucket], trie.m_gapBitsBefore[bucket + 1])
        , m_order(unsigned(m_bits.read(layout::OrderBits)))
        , m_rank(trie.m_minima[bucket])
    {
    }

    Rank rank() const { return m_rank; }

    /// False at the end.
    bool advance()
    {
        if (m_bits.remaining() == 0)
            return false;
        m_rank += succinct::readDoubling(m_bits, m_order);
        return true;
    }

private:
    succinct::BitReader m_bits;
    unsigned m_order;
    Rank m_rank;
};

class BucketTrie::Descent
{
public:
    struct Node
    {
        Range buckets;
        Range entries;
        std::size_t level = 0;
    };

    Descent(const BucketTrie &trie, const Pattern &pattern, std::size_t levels, const std::stop_token &stop)
        : m_trie(trie)
        , m_pattern(pattern)
        , m_levels(levels)
        , m_stop(stop)
    {
    }

    Subtrees fromRoot() &&
    {
        descend({m_trie.all(), {0, entryCount(0)}});
        m_found.leaves += m_found.picked.size();
        return std::move(m_found);
    }

private:
    std::size_t fieldsOn(std::size_t level) const
    {
        return layout::entryFields(level + 1 == m_trie.order().depth);
    }
    std::uint64_t entryCount(std::size_t level) const
    {
        return m_trie.m_levels[level].size() / fieldsOn(level);
    }

    void descend(const Node &node)
    {
        if (node.level == m_levels) {
            m_found.ranges.push_back(node.buckets);
            m_found.leaves +=
                m_trie.m_leavesBefore[node.buckets.end] - m_trie.m_leavesBefore[node.buckets.begin];
            m_trie.m_sums.prefetch(node.buckets.begin);
            m_trie.m_sums.prefetch(node.buckets.end);
            return;
        }
        const auto field = [&entries = m_trie.m_levels[node.level],
                            fields = fieldsOn(node.level)](std::uint64_t entry, layout::EntryField which) {
            return entries[entry * fields + which];
        };
        std::uint64_t next = node.entries.begin;
        for (const std::uint32_t word : m_trie.wordsOn(node.level, m_pattern)) {
            throwIfStopped(m_stop);
            const auto startsUpToWord = [&](std::size_t entry) {
                return field(entry, layout::FirstWord) <= word;
            };
            // A word that leads to the entry of the one before has nothing to add.
            if (const std::uint64_t before = next;
                (next = succinct::bisect(before, node.entries.end, startsUpToWord)) == before)
                continue;
            const Range buckets{field(next - 1, layout::FirstBucket), next < node.entries.end
                                                                          ? field(next, layout::FirstBucket)
                                                                          : node.buckets.end};
            expectIntact(node.buckets.begin <= buckets.begin && buckets.begin < buckets.end
                         && buckets.end <= node.buckets.end);
            if (buckets.size() == 1) {
                pick(buckets.begin, node.level);
            } else if (field(next - 1, layout::FirstWord) == word) {
                Node child{.buckets = buckets, .level = node.level + 1};
                if (child.level < m_levels) {
                    child.entries = {field(next - 1, layout::FirstChild),
                                     next < entryCount(node.level) ? field(next, layout::FirstChild)
                                                                   : entryCount(child.level)};
                    expectIntact(child.entries.begin <= child.entries.end);
                }
                descend(child);
            }
        }
    }

    /// Keeps those of a bucket's n-grams that have the pattern's words from this level on.
    void pick(std::uint64_t bucket, std::size_t level)
    {
        const Table table = m_trie.table(); // A copy stays in registers.
        Bucket room;
        std::size_t size = 0;
        m_trie.prefetch(bucket, 3 * succinct::CacheLine);
        Cursor cursor(m_trie, bucket);
        do {
            table.prefetch(room[size++] = cursor.rank(), m_trie.order().slots[level]);
        } while (size < room.size() && cursor.advance());

        for (; level < m_levels; ++level) {
            const std::size_t slot = m_trie.order().slots[level];
            const auto keep = [&](auto isWanted) {
                for (const Rank rank : std::span(room).first(std::exchange(size, 0))) {
                    room[size] = rank;
                    size += isWanted(table.word(rank, slot));
                }
            };
            if (const WordSet &words = *m_pattern.sets[slot]; words.size() == 1)
                keep([only = words.words().front()](std::uint32_t word) { return word == only; });
            else
                keep([&](std::uint32_t word) { return words.contains(word); });
        }
        m_found.picked.insert(m_found.picked.end(), room.begin(), room.begin() + std::ptrdiff_t(size));
    }

    const BucketTrie &m_trie;
    const Pattern &m_pattern;
    std::size_t m_levels;
    const std::stop_token &m_stop;
    Subtrees m_found;
};

BucketTrie::BucketTrie(const store::MappedFile &file, const Table &table, const WordOrder &order)
    : Trie(file, table, order)
    , m_minima(file, file.packed(layout::minima(0)), table.size())
    , m_gaps(file.bytes(layout::Gaps))
    , m_gapBitsBefore(file.packed(layout::GapBitsBefore))
    , m_leavesBefore(file.packed(layout::LeavesBefore))
    , m_sums(file.packed(layout::Sums))
{
    for (std::size_t level = 0; level < order.depth; ++level)
        m_levels.push_back(file.packed(layout::entries(level)));
}

void BucketTrie::prefetch(std::uint64_t bucket, std::size_t bytes) const
{
    m_minima.prefetch(bucket);
    const char *gaps = m_gaps.all().data() + std::min(m_gapBitsBefore[bucket] / 8, m_gaps.size());
    succinct::prefetch(gaps, bytes);
}

Subtrees BucketTrie::find(const Pattern &pattern, std::size_t levels, const std::stop_token &stop) const
{
    return Descent(*this, pattern, levels, stop).fromRoot();
}

succinct::RawVector<Rank> BucketTrie::leastRanks(std::span<const Range> ranges, std::size_t count) const
{
    // Only the buckets with the least minima can hold the least ranks.
    const Minima::Least buckets = m_minima.least(ranges, count);
    for (const std::uint64_t bucket : buckets.places)
        prefetch(bucket, sizeof(Rank));
    std::vector<Cursor> cursors;
    cursors.reserve(buckets.places.size());
    for (const std::uint64_t bucket : buckets.places)
        cursors.emplace_back(*this, bucket);

    std::vector<std::pair<Rank, Cursor *>> heads;
    heads.reserve(cursors.size());
    for (Cursor &cursor : cursors)
        heads.emplace_back(cursor.rank(), &cursor);
    const auto isLater = [](const auto &a, const auto &b) { return a.first > b.first; };
    std::make_heap(heads.begin(), heads.end(), isLater);
    succinct::RawVector<Rank> ranks;
    ranks.reserve(count);
    while (ranks.size() < count && !heads.empty()) {
        std::pop_heap(heads.begin(), heads.end(), isLater);
        auto &[rank, cursor] = heads.back();
        ranks.push_back(rank);
        if (cursor->advance()) {
            rank = cursor->rank();
            std::push_heap(heads.begin(), heads.end(), isLater);
        } else {
            heads.pop_back();
        }
    }
    return ranks;
}

void BucketTrie::forEachBatch(Range range, const BatchVisitor &visit) const
{
    Bucket room;
    for (std::uint64_t bucket = range.begin; bucket < range.end; ++bucket) {
        std::size_t size = 0;
        Cursor cursor(*this, bucket);
        do
            room[size++] = cursor.rank();
        while (size < room.size() && cursor.advance());
        visit(std::span(room).first(size));
    }
}

} // namespace gramscope::ngram
