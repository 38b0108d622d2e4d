#pragma once

#include "engine/core/query.h"
#include "engine/ngram/trie.h"
#include "engine/store/fileset.h"

namespace gramscope::ngram {

/// All that is stored for the n-grams of one length.
struct Forest
{
    /// The files must outlive it.
    Forest(const store::FileSet &files, std::size_t length, unsigned blockBits);

    const Trie &trieStartingWith(SlotSet slots) const
    {
        return *tries[orderStartingWith(table.length(), slots)];
    }

    Table table;
    std::vector<std::unique_ptr<const Trie>> tries; ///< As wordOrders().
};

/// Where in one trie the matches of a pattern lie.
struct Lookup : Subtrees
{
    /// Descends by as many of the given slots as is cheaper than checking them leaf by leaf.
    Lookup(const Forest &forest, const Pattern &looked, const std::stop_token &stop);

    SlotSet unchecked() const { return pattern.given & ~descended; }

    Pattern pattern;
    const Trie *trie;
    SlotSet descended = 0;
};

/// The n-grams that match any of some patterns, which have one length and the same summed slots. What they
/// point to must outlive it.
class Selection
{
public:
    Selection(const Forest &forest, std::span<const Pattern> patterns, const std::stop_token &stop);

    const Forest &forest() const { return *m_forest; }
    const Table &table() const { return m_forest->table; }
    const std::vector<Lookup> &lookups() const { return m_lookups; }

    SlotSet summed() const { return m_lookups[0].pattern.summed; }
    SlotSet kept() const { return SlotSet(succinct::lowMask(unsigned(table().length())) & ~summed()); }

    /// Null if the n-gram is no match.
    const Pattern *firstAccepting(Rank rank) const;

    /// The `count` least distinct ranks in all ranges, rising. They are matches unless a slot is unchecked.
    succinct::RawVector<Rank> leastRanks(std::size_t count) const;

    /// Those of all ranges. There are no more matches than this.
    std::uint64_t leaves() const { return m_leaves; }

    /// Whether each of those leaves is a match, and a different one. Then nothing need walk them.
    bool isExact() const { return m_exact; }

    /// Calls `visit(Rank)` for each match in `ranks`, in no order, and once for each pattern that it matches.
    template<typename Visit>
    void walk(Range ranks, const std::stop_token &stop, Visit visit) const
    {
        std::uint64_t steps = 0;
        for (const Lookup &lookup : m_lookups) {
            const auto offer = [&, unchecked = lookup.unchecked()](Rank rank) {
                if (++steps % 65'536 == 0)
                    throwIfStopped(stop);
                if (rank - ranks.begin < ranks.size() && lookup.pattern.accepts(table(), rank, unchecked))
                    visit(rank);
            };
            if (lookup.descended == 0) {
                for (Rank rank = ranks.begin; rank < ranks.end; ++rank)
                    offer(rank);
                continue;
            }
            std::ranges::for_each(lookup.picked, offer);
            for (const Range range : lookup.ranges)
                lookup.trie->forEachBatch(
                    range, [&](std::span<Rank> batch) { std::ranges::for_each(batch, offer); });
        }
    }

private:
    const Forest *m_forest;
    std::vector<Lookup> m_lookups;
    std::uint64_t m_leaves = 0;
    bool m_exact = true;
};

} // namespace gramscope::ngram
