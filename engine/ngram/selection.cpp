#include "engine/ngram/selection.h"

#include "engine/ngram/buckettrie.h"
#include "engine/ngram/format1.h"
#include "engine/succinct/lists.h"

#include <numeric>

namespace gramscope::ngram {

namespace {

/// A step down a trie takes as long as checking about this many leaves.
constexpr double LeavesPerStep = 32;

/// Bounds the memory for ranges.
constexpr double MaxCombinations = 1 << 18;

} // namespace

Forest::Forest(const store::FileSet &files, std::size_t length, unsigned blockBits)
    : table(files[layout::tableFile(length)], length)
{
    for (const WordOrder &order : wordOrders(length)) {
        const store::MappedFile &file = files[layout::trieFile(length, tries.size())];
        if (!tries.emplace_back(format1::openTrie(file, table, order, blockBits)))
            tries.back() = std::make_unique<BucketTrie>(file, table, order);
    }
}

Lookup::Lookup(const Forest &forest, const Pattern &looked, const std::stop_token &stop)
    : pattern(looked)
    , trie(forest.tries[0].get())
{
    const auto descendBy = [&](SlotSet slots) {
        descended = slots;
        trie = &forest.trieStartingWith(slots);
        Subtrees::operator=(trie->find(pattern, std::size_t(std::popcount(slots)), stop));
        expectIntact(leaves <= forest.table.size());
    };

    // The slots of one word make the first descent. A choice joins them if the leaves are many enough.
    std::vector<std::pair<std::size_t, SlotSet>> choices;
    SlotSet single = 0;
    for (std::size_t slot = 0; slot < pattern.shape.length; ++slot) {
        if (pattern.sets[slot] && pattern.sets[slot]->size() > 1)
            choices.emplace_back(pattern.sets[slot]->size(), 1U << slot);
        else if (pattern.sets[slot])
            single |= 1U << slot;
    }
    descendBy(single);

    std::ranges::sort(choices);
    double combinations = 1;
    for (const auto &[words, slot] : choices) {
        combinations *= double(words);
        if (combinations > MaxCombinations || combinations * LeavesPerStep > double(leaves))
            break;
        descendBy(descended | slot);
    }
}

Selection::Selection(const Forest &forest, std::span<const Pattern> patterns, const std::stop_token &stop)
    : m_forest(&forest)
{
    for (const Pattern &pattern : patterns) {
        Lookup lookup(forest, pattern, stop);
        const auto overlaps = [&](const Lookup &other) {
            return other.leaves > 0 && other.pattern.overlaps(pattern);
        };
        if (m_exact && lookup.leaves > 0)
            m_exact = lookup.unchecked() == 0 && std::ranges::none_of(m_lookups, overlaps);
        m_leaves += lookup.leaves;
        m_lookups.push_back(std::move(lookup));
    }
}

const Pattern *Selection::firstAccepting(Rank rank) const
{
    const auto found = std::ranges::find_if(m_lookups, [&](const Lookup &lookup) {
        return lookup.pattern.accepts(table(), rank, lookup.pattern.given);
    });
    return found == m_lookups.end() ? nullptr : &found->pattern;
}

succinct::RawVector<Rank> Selection::leastRanks(std::size_t count) const
{
    succinct::RawVector<Rank> ranks;
    if (std::ranges::count(m_lookups, 0, &Lookup::descended) > 0) {
        ranks.resize(std::min<std::uint64_t>(count, table().size()));
        std::iota(ranks.begin(), ranks.end(), 0);
        return ranks;
    }
    const auto merge = [&](succinct::RawVector<Rank> least) {
        least.insert(least.end(), ranks.begin(), ranks.end());
        if (std::ranges::adjacent_find(least, std::greater_equal()) != least.end())
            succinct::sortDistinct(least);
        least.resize(std::min(count, least.size()));
        ranks = std::move(least);
    };
    for (const Lookup &lookup : m_lookups) {
        if (!lookup.ranges.empty())
            merge(lookup.trie->leastRanks(lookup.ranges, count));
        if (!lookup.picked.empty())
            merge(lookup.picked);
    }
    return ranks;
}

} // namespace gramscope::ngram
