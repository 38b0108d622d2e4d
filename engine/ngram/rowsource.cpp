#include "engine/ngram/rowsource.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ngram/rankstream.h"

#include <absl/container/flat_hash_map.h>

namespace gramscope::ngram {

namespace {

/// The entry of a stored n-gram, with the filled slots of the first pattern that it matches.
Entry entryAt(const Selection &selection, Rank rank, std::uint64_t count)
{
    const Table &table = selection.table();
    const std::vector<Lookup> &lookups = selection.lookups();
    const Pattern &pattern = std::find_if(lookups.begin(), lookups.end() - 1, [&](const Lookup &lookup) {
                                 return lookup.pattern.accepts(table, rank, lookup.pattern.given);
                             })->pattern;
    return {count, table.gram(rank), std::uint8_t(table.length()), pattern.filled, pattern.summed};
}

/// Calls `visit(Rank)` for the rest of a stream.
template<typename Visit>
void drainRanks(RankStream &ranks, const std::stop_token &stop, Visit visit)
{
    for (std::uint64_t steps = 1; const std::optional<Rank> rank = ranks.next(); ++steps) {
        if (steps % 65'536 == 0)
            throwIfStopped(stop);
        visit(*rank);
    }
}

/// A row for each matching n-gram.
class StoredRows final : public RowSource
{
public:
    StoredRows(Selection selection, std::uint64_t wanted, const std::stop_token &stop)
        : m_selection(std::move(selection))
        , m_ranks(m_selection, wanted, stop)
    {
        if (!m_selection.isExact()) {
            drainRanks(m_ranks, stop, [this](Rank rank) {
                ++total;
                occurrences += m_selection.table().count(rank);
            });
            m_ranks.rewind();
            return;
        }
        total = m_selection.leaves();
        for (const Lookup &lookup : m_selection.lookups()) {
            for (const Range range : lookup.ranges)
                occurrences += lookup.trie->sumOfCounts(range);
        }
    }

    std::optional<Entry> next() override
    {
        const std::optional<Rank> rank = m_ranks.next();
        return rank ? std::optional(entryAt(m_selection, *rank, m_selection.table().count(*rank)))
                    : std::nullopt;
    }

    void skip(std::uint64_t rows) override { m_ranks.skip(rows); }

private:
    Selection m_selection;
    RankStream m_ranks;
};

/// A row for each group of matching n-grams that differ only in summed slots.
class SummedRows final : public RowSource
{
public:
    SummedRows(Selection selection, std::uint64_t wanted, const std::stop_token &stop)
        : m_selection(std::move(selection))
        , m_summed(m_selection.lookups()[0].pattern.summed)
    {
        const auto hasNoWildcard = [this](const Lookup &lookup) {
            return std::size_t(std::popcount(SlotSet(lookup.pattern.given | m_summed)))
                   == m_selection.table().length();
        };
        if (m_selection.isExact() && std::ranges::all_of(m_selection.lookups(), hasNoWildcard))
            groupByRanges();
        else
            groupByWords(stop);

        total = m_groups.size();
        for (const Group &group : m_groups)
            occurrences += group.count;
        const auto end = m_groups.begin() + std::ptrdiff_t(std::min(wanted, total));
        std::nth_element(m_groups.begin(), end, m_groups.end());
        std::sort(m_groups.begin(), end);
        m_groups.erase(end, m_groups.end());
    }

    std::optional<Entry> next() override
    {
        if (m_at >= m_groups.size())
            return std::nullopt;
        const Group &group = m_groups[m_at++];
        return entryAt(m_selection, group.commonest, group.count);
    }

    void skip(std::uint64_t rows) override { m_at += std::min(rows, m_groups.size()); }

private:
    struct Group
    {
        friend bool operator<(const Group &a, const Group &b)
        {
            return a.count != b.count ? a.count > b.count : a.commonest < b.commonest;
        }

        std::uint64_t count = 0;
        Rank commonest = 0; ///< Gives the group its words, and breaks ties.
    };

    void groupByRanges()
    {
        for (const Lookup &lookup : m_selection.lookups()) {
            for (const Range &range : lookup.ranges) {
                for (const Rank commonest : lookup.trie->leastRanks({&range, 1}, 1))
                    m_groups.push_back({lookup.trie->sumOfCounts(range), commonest});
            }
        }
    }

    void groupByWords(const std::stop_token &stop)
    {
        const Table &table = m_selection.table();
        absl::flat_hash_map<Gram, std::uint32_t> numbers;
        RankStream ranks(m_selection, Page::All, stop);
        drainRanks(ranks, stop, [&](Rank rank) {
            Gram kept{};
            for (std::size_t slot = 0; slot < table.length(); ++slot)
                kept[slot] = m_summed >> slot & 1 ? 0 : table.word(rank, slot);
            const auto [place, isNew] = numbers.try_emplace(kept, std::uint32_t(m_groups.size()));
            if (isNew && m_groups.size() == MaxSummedRows) {
                throw Error(Error::Kind::Query,
                            Tr::tr("Summing leaves over %L1 rows. Give another word, or put _ for a *.")
                                .arg(MaxSummedRows));
            }
            if (isNew)
                m_groups.push_back({.commonest = rank});
            m_groups[place->second].count += table.count(rank);
        });
    }

    Selection m_selection;
    SlotSet m_summed;
    std::vector<Group> m_groups;
    std::size_t m_at = 0;
};

} // namespace

std::unique_ptr<RowSource> RowSource::of(Selection selection, std::uint64_t wanted,
                                         const std::stop_token &stop)
{
    if (selection.lookups()[0].pattern.summed != 0)
        return std::make_unique<SummedRows>(std::move(selection), wanted, stop);
    return std::make_unique<StoredRows>(std::move(selection), wanted, stop);
}

} // namespace gramscope::ngram
