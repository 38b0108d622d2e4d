#include "engine/ngram/format1.h"

#include "engine/core/query.h"

namespace gramscope::ngram::format1 {

namespace {

// Beside these, layout::Sums counts by blocks of leaves, and the leaves are tier 0 of the minima.
constexpr std::string_view Leaves = "leaves"; ///< Ranks, sorted by the words down to the trie's depth.

/// The nodes of one level, from 0, but only those that have a block's first leaf below them.
std::string nodes(std::size_t level)
{
    return "nodes-" + std::to_string(level);
}

/// A node is these numbers in a row. Its children start where those of the node before it end.
enum NodeField { Word, FirstLeaf, EndLeaf, EndChild };

constexpr std::size_t nodeFields(bool lastLevel)
{
    return lastLevel ? EndChild : EndChild + 1;
}

/// Every node with a block of leaves or more is stored. Between two stored siblings lie fewer leaves than
/// a block, and the small nodes among those are found by looking their words up in the table. Its ranges are
/// of leaves.
class LeafTrie final : public Trie
{
public:
    LeafTrie(const store::MappedFile &file, const Table &table, const WordOrder &order, unsigned blockBits)
        : Trie(file, table, order)
        , m_blockBits(blockBits)
        , m_leaves(file, file.packed(Leaves), table.size())
        , m_sums(file.packed(layout::Sums))
    {
        expectIntact(m_leaves.size() == table.size() && blockBits <= layout::MaxBlockBits);
        for (std::size_t level = 0; level < order.depth; ++level)
            m_levels.push_back(file.packed(nodes(level)));
    }

    Subtrees find(const Pattern &pattern, std::size_t levels, const std::stop_token &stop) const override
    {
        Subtrees found;
        descend({all(), {0, m_levels[0].size() / fieldsAt(0)}}, pattern, levels, stop, found);
        return found;
    }

    std::uint64_t sumOfCounts(Range leaves) const override;

    succinct::RawVector<Rank> leastRanks(std::span<const Range> ranges, std::size_t count) const override
    {
        succinct::RawVector<Rank> ranks = m_leaves.least(ranges, count).ranks;
        keepLeast(ranks, count, table().size());
        return ranks;
    }

    void forEachBatch(Range leaves, const BatchVisitor &visit) const override
    {
        for (std::array<Rank, 128> room; leaves.size() > 0;) {
            const std::span batch = std::span(room).first(std::min(room.size(), leaves.size()));
            for (Rank &rank : batch)
                rank = m_leaves[leaves.begin++];
            visit(batch);
        }
    }

    Range all() const override { return {0, table().size()}; }

private:
    struct Node
    {
        Range leaves;
        Range storedChildren;
        std::size_t level = 0; ///< The number of words that lead to it.
    };

    void descend(const Node &node, const Pattern &pattern, std::size_t levels, const std::stop_token &stop,
                 Subtrees &found) const
    {
        if (node.level == levels) {
            found.ranges.push_back(node.leaves);
            found.leaves += node.leaves.size();
            return;
        }
        throwIfStopped(stop);
        for (const std::uint32_t word : wordsOn(node.level, pattern)) {
            if (const Node below = child(node, word); below.leaves.size() > 0)
                descend(below, pattern, levels, stop, found);
        }
    }

    /// It has no leaves if no n-gram goes on with this word.
    Node child(const Node &parent, std::uint32_t word) const;
    std::size_t fieldsAt(std::size_t level) const { return nodeFields(level + 1 == order().depth); }
    std::uint64_t walkCounts(Range leaves) const;
    std::uint64_t countsBefore(std::uint64_t leaf) const;

    unsigned m_blockBits;
    Minima m_leaves;
    succinct::PackedArray m_sums;
    std::vector<succinct::PackedArray> m_levels;
};

LeafTrie::Node LeafTrie::child(const Node &parent, std::uint32_t word) const
{
    const succinct::PackedArray &level = m_levels[parent.level];
    const std::size_t fields = fieldsAt(parent.level);
    const auto field = [&](std::size_t node, NodeField which) { return level[node * fields + which]; };

    const auto [first, end] = parent.storedChildren;
    const std::size_t next =
        succinct::bisect(first, end, [&](std::size_t node) { return field(node, Word) < word; });
    const bool stored = next < end && field(next, Word) == word;

    Node child{.level = parent.level + 1};
    Range &leaves = child.leaves;
    if (stored) {
        leaves = {field(next, FirstLeaf), field(next, EndLeaf)};
        if (child.level < order().depth)
            child.storedChildren = {next > 0 ? field(next - 1, EndChild) : 0, field(next, EndChild)};
    } else {
        leaves = {next > first ? field(next - 1, EndLeaf) : parent.leaves.begin,
                  next < end ? field(next, FirstLeaf) : parent.leaves.end};
    }
    expectIntact(parent.leaves.begin <= leaves.begin && leaves.begin <= leaves.end
                 && leaves.end <= parent.leaves.end);
    if (stored)
        return child;

    const auto wordAt = [&, slot = order().slots[parent.level]](std::size_t leaf) {
        return table().word(m_leaves[leaf], slot);
    };
    leaves.begin =
        succinct::bisect(leaves.begin, leaves.end, [&](std::size_t leaf) { return wordAt(leaf) < word; });
    const std::uint64_t limit = std::exchange(leaves.end, leaves.begin);
    while (leaves.end < limit && wordAt(leaves.end) == word)
        ++leaves.end;
    return child;
}

std::uint64_t LeafTrie::walkCounts(Range leaves) const
{
    std::uint64_t sum = 0;
    for (std::uint64_t leaf = leaves.begin; leaf < leaves.end; ++leaf)
        sum += table().count(m_leaves[leaf]);
    return sum;
}

/// Walks from the nearer end of the leaf's block.
std::uint64_t LeafTrie::countsBefore(std::uint64_t leaf) const
{
    const std::uint64_t block = leaf >> m_blockBits;
    const Range around{block << m_blockBits, std::min((block + 1) << m_blockBits, table().size())};
    if (leaf - around.begin <= around.end - leaf)
        return m_sums[block] + walkCounts({around.begin, leaf});
    return m_sums[block + 1] - walkCounts({leaf, around.end});
}

std::uint64_t LeafTrie::sumOfCounts(Range leaves) const
{
    if (2 * leaves.size() <= 1U << m_blockBits)
        return walkCounts(leaves);
    return countsBefore(leaves.end) - countsBefore(leaves.begin);
}

class LeafWriter final : public TrieWriter
{
public:
    LeafWriter(store::FileWriter &file, const store::Output &output, std::uint64_t leaves, std::size_t depth,
               unsigned blockBits)
        : m_file(file)
        , m_output(output)
        , m_blockBits(blockBits)
        , m_ranks(file, Leaves, leaves, std::max<Rank>(leaves, 1) - 1)
        , m_sums(output)
        , m_minima(output)
    {
        while (m_levels.size() < depth)
            m_levels.push_back({Numbers(output)});
    }

    void add(const Leaf &leaf, std::size_t shared) override
    {
        closeFrom(shared);
        m_path = leaf.path;
        m_ranks.add(leaf.rank);
        if ((m_leaves & succinct::lowMask(m_blockBits)) == 0)
            m_sums.add(m_sum);
        m_sum += leaf.count;
        m_least = std::min(m_least, leaf.rank);
        if (++m_leaves % layout::Fanout == 0)
            m_minima.add(std::exchange(m_least, UINT64_MAX));
    }

    void finish() override
    {
        closeFrom(0);
        m_ranks.finish();
        m_sums.add(m_sum);
        for (std::size_t level = 0; level < m_levels.size(); ++level)
            store::streamPacked(m_file, nodes(level), m_levels[level].fields.items());
        store::streamPacked(m_file, layout::Sums, m_sums.items());
        writeMinima(m_file, 1, std::move(m_minima), m_output);
    }

private:
    using Numbers = store::Spool<std::uint64_t>;

    struct Level
    {
        Numbers fields;
        std::uint64_t storedNodes = 0;
        std::uint64_t firstLeaf = 0; ///< Of the node that is open.
    };

    void closeFrom(std::size_t top)
    {
        const auto blocksBefore = [this](std::uint64_t leaf) {
            return (leaf + succinct::lowMask(m_blockBits)) >> m_blockBits;
        };
        for (std::size_t number = m_levels.size(); number-- > top;) {
            Level &level = m_levels[number];
            const std::uint64_t firstLeaf = std::exchange(level.firstLeaf, m_leaves);
            if (blocksBefore(firstLeaf) == blocksBefore(m_leaves))
                continue;
            for (const std::uint64_t field : {std::uint64_t(m_path[number]), firstLeaf, m_leaves})
                level.fields.add(field);
            if (number + 1 < m_levels.size())
                level.fields.add(m_levels[number + 1].storedNodes);
            ++level.storedNodes;
        }
    }

    store::FileWriter &m_file;
    const store::Output &m_output;
    unsigned m_blockBits;
    store::PackedWriter m_ranks;
    Numbers m_sums;
    Numbers m_minima;
    std::vector<Level> m_levels;
    Gram m_path{};
    std::uint64_t m_leaves = 0;
    std::uint64_t m_sum = 0;
    Rank m_least = UINT64_MAX;
};

} // namespace

std::unique_ptr<const Trie> openTrie(const store::MappedFile &file, const Table &table,
                                     const WordOrder &order, unsigned blockBits)
{
    return file.has(Leaves) ? std::make_unique<LeafTrie>(file, table, order, blockBits) : nullptr;
}

std::unique_ptr<TrieWriter> trieWriter(store::FileWriter &file, const store::Output &output,
                                       std::uint64_t leaves, std::size_t depth, unsigned blockBits)
{
    return std::make_unique<LeafWriter>(file, output, leaves, depth, blockBits);
}

} // namespace gramscope::ngram::format1
