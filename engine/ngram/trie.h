#pragma once

#include "engine/ngram/heavynodes.h"
#include "engine/ngram/minima.h"
#include "engine/ngram/pattern.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace gramscope::ngram {

/// The n-grams below some nodes of one level.
struct Subtrees
{
    std::vector<Range> ranges; ///< One for each node that the trie stores, in units of its own.
    succinct::RawVector<Rank> picked; ///< The n-grams of the other nodes, in no order.
    std::uint64_t leaves = 0; ///< Of both.
};

/// The n-grams of one length under one word order. Immutable, for any thread.
class Trie
{
public:
    using BatchVisitor = std::function<void(std::span<Rank>)>;

    virtual ~Trie() = default;

    const WordOrder &order() const { return m_order; }

    /// The nodes that the pattern's words lead to on so many levels, which are at most the trie's depth.
    virtual Subtrees find(const Pattern &pattern, std::size_t levels, const std::stop_token &stop) const = 0;

    /// Takes about the same time for any range.
    virtual std::uint64_t sumOfCounts(Range range) const = 0;

    /// The `count` least ranks in ranges that do not overlap, rising.
    virtual succinct::RawVector<Rank> leastRanks(std::span<const Range> ranges, std::size_t count) const = 0;

    /// Visits the ranks of a range. The batches come in the order of their words, but each is in none.
    virtual void forEachBatch(Range range, const BatchVisitor &visit) const = 0;

    virtual Range all() const = 0;

    /// Null if none are stored for this level, which counts from 0.
    const HeavyNodes *heavyNodes(std::size_t level) const
    {
        const std::optional<HeavyNodes> &nodes = m_heavyNodes[level];
        return nodes ? &*nodes : nullptr;
    }

protected:
    /// The file must outlive the trie.
    Trie(const store::MappedFile &file, const Table &table, const WordOrder &order)
        : m_table(table)
        , m_order(order)
    {
        for (std::size_t level = 0; level < order.depth; ++level) {
            if (file.has(layout::heavyCounts(level)))
                m_heavyNodes[level].emplace(file, level);
        }
    }

    const Table &table() const { return m_table; }

    std::span<const std::uint32_t> wordsOn(std::size_t level, const Pattern &pattern) const
    {
        return pattern.sets[m_order.slots[level]]->words();
    }

private:
    Table m_table;
    WordOrder m_order;
    std::array<std::optional<HeavyNodes>, MaxLength> m_heavyNodes;
};

/// Takes the leaves of a trie in the order of their words and then of their ranks, and writes its sections.
class TrieWriter
{
public:
    struct Leaf
    {
        Gram path; ///< The words that lead to it.
        Rank rank;
        std::uint64_t count;
    };

    virtual ~TrieWriter() = default;

    /// Its path has `shared` words in common with that of the leaf before.
    virtual void add(const Leaf &leaf, std::size_t shared) = 0;
    virtual void finish() = 0;
};

} // namespace gramscope::ngram
