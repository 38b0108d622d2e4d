#include "engine/ngram/groups.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ngram/rankstream.h"
#include "engine/succinct/leastkeeper.h"

#include <absl/container/flat_hash_map.h>

namespace gramscope::ngram {

namespace {

/// Counts groups, and keeps the heaviest.
class Collector
{
public:
    explicit Collector(std::uint64_t wanted)
        : m_wanted(wanted)
        , m_heaviest(wanted)
    {
    }

    void add(const Group &group)
    {
        constexpr std::uint64_t MostKept = 50'000'000;
        if (std::min(++m_groups.total, m_wanted) > MostKept) {
            throw Error(
                Error::Kind::Query,
                Tr::tr("Summing leaves over %L1 rows. Give another word, or put _ for a *.").arg(MostKept));
        }
        m_groups.occurrences += group.count;
        m_heaviest.offer(group);
    }

    Groups take() &&
    {
        m_groups.heaviest = std::move(m_heaviest).take();
        return std::move(m_groups);
    }

private:
    std::uint64_t m_wanted;
    succinct::LeastKeeper<Group> m_heaviest;
    Groups m_groups;
};

Gram keptWords(const Table &table, Rank rank, SlotSet kept)
{
    Gram words{};
    for (std::size_t slot = 0; slot < table.length(); ++slot)
        words[slot] = kept >> slot & 1 ? table.word(rank, slot) : 0;
    return words;
}

/// Sets `leaves` to the ranks, each with its words in these slots, and in the order of those.
void sortByWords(std::span<const Rank> ranks, const Table &table, std::span<const std::uint8_t> slots,
                 std::vector<std::pair<Gram, Rank>> &leaves)
{
    for (const Rank rank : ranks)
        table.prefetch(rank);
    leaves.clear();
    for (const Rank rank : ranks) {
        Gram &words = leaves.emplace_back(Gram(), rank).first;
        std::ranges::transform(slots, words.begin(),
                               [&](std::size_t slot) { return table.word(rank, slot); });
    }
    const auto byWords = [](const auto &a, const auto &b) { return a.first < b.first; };
    if (!std::is_sorted(leaves.begin(), leaves.end(), byWords))
        std::sort(leaves.begin(), leaves.end(), byWords);
}

/// Each node that was found is a group.
void groupByRanges(const Selection &selection, Collector &collector)
{
    for (const Lookup &lookup : selection.lookups()) {
        for (const Group &group : groupsAmong(lookup.picked, selection.table(), selection.kept()))
            collector.add(group);
        for (const Range &range : lookup.ranges) {
            for (const Rank commonest : lookup.trie->leastRanks({&range, 1}, 1))
                collector.add({lookup.trie->sumOfCounts(range), commonest});
        }
    }
}

/// Merges the matches in a hash table. Gives up, with nothing collected, if that grows too large.
bool groupByWords(const Selection &selection, Collector &collector, const std::stop_token &stop)
{
    constexpr std::size_t MostMerged = 3'500'000;
    const Table &table = selection.table();
    std::vector<Group> groups;
    absl::flat_hash_map<Gram, std::uint32_t> numbers;
    RankStream ranks(selection, Page::All, stop);
    while (const std::optional<Rank> rank = ranks.next()) {
        throwIfStopped(stop);
        const auto [place, isNew] =
            numbers.try_emplace(keptWords(table, *rank, selection.kept()), std::uint32_t(groups.size()));
        if (isNew && groups.size() == MostMerged)
            return false;
        if (isNew)
            groups.push_back({.commonest = *rank});
        groups[place->second].count += table.count(*rank);
    }
    for (const Group &group : groups)
        collector.add(group);
    return true;
}

/// Walks all n-grams of the length, in the word order that brings each group together. It needs no memory.
void groupByNeighbours(const Selection &selection, Collector &collector, const std::stop_token &stop)
{
    const Table &table = selection.table();
    const Trie &trie = selection.forest().trieStartingWith(selection.kept());
    const auto slots = std::span(trie.order().slots).first(std::size_t(std::popcount(selection.kept())));
    Gram path{};
    Group group = Group::empty();
    const auto close = [&] {
        if (group.count > 0 && selection.firstAccepting(group.commonest))
            collector.add(group);
        group = Group::empty();
    };
    std::vector<std::pair<Gram, Rank>> leaves;
    trie.forEachBatch(trie.all(), [&](std::span<const Rank> ranks) {
        throwIfStopped(stop);
        sortByWords(ranks, table, slots, leaves);
        for (const auto &[words, rank] : leaves) {
            if (std::exchange(path, words) != words)
                close();
            group.join({table.count(rank), rank});
        }
    });
    close();
}

/// If the selection has all n-grams of its length, and the store as many groups as are wanted.
std::optional<Groups> groupsFromStore(const Selection &selection, std::uint64_t wanted)
{
    const HeavyNodes *stored = storedGroupsOf(selection);
    const auto takesAll = [](const Lookup &lookup) { return lookup.pattern.given == 0; };
    if (!stored || std::min(wanted, stored->total()) > stored->size()
        || std::ranges::none_of(selection.lookups(), takesAll))
        return std::nullopt;

    const Trie &trie = *selection.lookups()[0].trie;
    Groups groups{.total = stored->total(), .occurrences = trie.sumOfCounts(trie.all())};
    while (groups.heaviest.size() < std::min(wanted, groups.total))
        groups.heaviest.push_back((*stored)[groups.heaviest.size()]);
    return groups;
}

} // namespace

Groups groupsOf(const Selection &selection, std::uint64_t wanted, const std::stop_token &stop)
{
    if (std::optional<Groups> stored = groupsFromStore(selection, wanted))
        return std::move(*stored);

    // A match takes about as long to hash as this many leaves to walk.
    constexpr std::uint64_t LeavesPerMatch = 4;
    Collector collector(wanted);
    if (!groupingWalks(selection))
        groupByRanges(selection, collector);
    else if (selection.leaves() > selection.table().size() / LeavesPerMatch
             || !groupByWords(selection, collector, stop))
        groupByNeighbours(selection, collector, stop);
    return std::move(collector).take();
}

std::vector<Group> groupsAmong(std::span<const Rank> ranks, const Table &table, SlotSet kept)
{
    const WordOrder &order = wordOrders(table.length())[orderStartingWith(table.length(), kept)];
    std::vector<std::pair<Gram, Rank>> leaves;
    sortByWords(ranks, table, std::span(order.slots).first(std::size_t(std::popcount(kept))), leaves);
    std::vector<Group> groups;
    for (std::size_t at = 0; at < leaves.size(); ++at) {
        if (at == 0 || leaves[at].first != leaves[at - 1].first)
            groups.push_back(Group::empty());
        groups.back().join({table.count(leaves[at].second), leaves[at].second});
    }
    return groups;
}

bool groupingWalks(const Selection &selection)
{
    const auto hasWildcard = [&](const Lookup &lookup) { return lookup.pattern.given != selection.kept(); };
    return !selection.isExact() || std::ranges::any_of(selection.lookups(), hasWildcard);
}

const HeavyNodes *storedGroupsOf(const Selection &selection)
{
    const SlotSet kept = selection.kept();
    return kept == 0 ? nullptr
                     : selection.forest().trieStartingWith(kept).heavyNodes(std::popcount(kept) - 1);
}

} // namespace gramscope::ngram
