#include "engine/ngram/rowsource.h"

#include "engine/ngram/groups.h"
#include "engine/ngram/rankstream.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::ngram {

namespace {

/// With the filled slots of the first pattern that the group matches.
Entry entryOf(const Group &group, const Selection &selection)
{
    const std::vector<Lookup> &lookups = selection.lookups();
    const Pattern *pattern =
        lookups.size() == 1 ? &lookups[0].pattern : selection.firstAccepting(group.commonest);
    expectIntact(pattern != nullptr);
    return Entry::of(group, selection.table(), *pattern);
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
            while (const std::optional<Rank> rank = m_ranks.next()) {
                throwIfStopped(stop);
                ++total;
                occurrences += m_selection.table().count(*rank);
            }
            m_ranks.rewind();
            return;
        }
        total = m_selection.leaves();
        for (const Lookup &lookup : m_selection.lookups()) {
            for (const Rank rank : lookup.picked)
                occurrences += m_selection.table().count(rank);
            for (const Range range : lookup.ranges)
                occurrences += lookup.trie->sumOfCounts(range);
        }
    }

    std::optional<Entry> next() override
    {
        const std::optional<Rank> rank = m_ranks.next();
        return rank ? std::optional(entryOf({m_selection.table().count(*rank), *rank}, m_selection))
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
    {
        Groups groups = groupsOf(m_selection, wanted, stop);
        total = groups.total;
        occurrences = groups.occurrences;
        m_groups = std::move(groups.heaviest);
    }

    std::optional<Entry> next() override
    {
        return m_at < m_groups.size() ? std::optional(entryOf(m_groups[m_at++], m_selection)) : std::nullopt;
    }

    void skip(std::uint64_t rows) override { m_at += std::min(rows, m_groups.size()); }

private:
    Selection m_selection;
    std::vector<Group> m_groups;
    std::size_t m_at = 0;
};

} // namespace

Row Entry::spelt(const vocabulary::Vocabulary &vocabulary) const
{
    Row row{.length = length, .filled = filled, .summed = summed, .count = count};
    for (std::size_t slot = 0; slot < length; ++slot)
        row.words[slot] = summed >> slot & 1 ? "_" : vocabulary.text(SpellingId(words[slot]));
    return row;
}

std::unique_ptr<RowSource> RowSource::of(Selection selection, std::uint64_t wanted,
                                         const std::stop_token &stop)
{
    if (selection.summed() != 0)
        return std::make_unique<SummedRows>(std::move(selection), wanted, stop);
    return std::make_unique<StoredRows>(std::move(selection), wanted, stop);
}

} // namespace gramscope::ngram
