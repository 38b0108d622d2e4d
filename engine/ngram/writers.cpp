#include "engine/ngram/writers.h"

#include "engine/jobs/ticker.h"
#include "engine/ngram/bucketwriter.h"
#include "engine/ngram/format1.h"
#include "engine/succinct/leastkeeper.h"

namespace gramscope::ngram {

namespace {

using Numbers = store::Spool<std::uint64_t>;

/// Counts the nodes of each level of a trie, and keeps the heaviest.
class HeavyNodeWriter final : public TrieWriter
{
public:
    HeavyNodeWriter(store::FileWriter &file, const Table &table, std::size_t order, unsigned blockBits)
        : m_file(file)
    {
        const WordOrder &slots = wordOrders(table.length())[order];
        const std::uint64_t heavy = std::min(table.size() >> blockBits, layout::MaxHeavyNodes);
        for (std::size_t words = 1; words <= slots.depth; ++words) {
            const bool isAskedFor =
                words < table.length() && orderStartingWith(table.length(), slots.prefix(words)) == order;
            m_levels.push_back({succinct::LeastKeeper<Group>(isAskedFor ? heavy : 0)});
        }
    }

    void add(const Leaf &leaf, std::size_t shared) override
    {
        closeFrom(shared);
        m_levels.back().open.join({leaf.count, leaf.rank});
        m_hasLeaves = true;
    }

    void finish() override
    {
        closeFrom(0);
        for (std::size_t level = 0; level < m_levels.size(); ++level) {
            const std::vector<Group> heavy = std::move(m_levels[level].heaviest).take();
            if (heavy.empty())
                continue;
            m_file.writePacked(layout::heavyCounts(level), heavy.size(),
                               [&](std::uint64_t i) { return heavy[i].count; });
            m_file.writePacked(layout::heavyRanks(level), heavy.size(),
                               [&](std::uint64_t i) { return heavy[i].commonest; });
        }
        m_file.writePacked(layout::LevelSizes, m_levels.size(),
                           [this](std::uint64_t i) { return m_levels[i].size; });
    }

private:
    struct Level
    {
        succinct::LeastKeeper<Group> heaviest;
        std::uint64_t size = 0;
        Group open = Group::empty();
    };

    void closeFrom(std::size_t top)
    {
        for (std::size_t number = m_levels.size(); m_hasLeaves && number-- > top;) {
            Level &level = m_levels[number];
            ++level.size;
            level.heaviest.offer(level.open);
            if (number > 0)
                m_levels[number - 1].open.join(level.open);
            level.open = Group::empty();
        }
    }

    store::FileWriter &m_file;
    std::vector<Level> m_levels;
    bool m_hasLeaves = false;
};

/// Takes the first word of each row of a table.
class LeadWriter
{
public:
    explicit LeadWriter(const store::Output &output)
        : m_leads(output)
        , m_pages(output)
    {
    }

    void add(Rank rank, std::uint64_t word)
    {
        if (std::exchange(m_previous, word) != word) {
            m_leads.add(word);
            m_page.rows |= std::uint64_t(1) << rank % layout::PageRows;
        }
        if ((rank + 1) % layout::PageRows == 0)
            m_pages.add(std::exchange(m_page, {m_leads.size()}));
    }

    void writeTo(store::FileWriter &file)
    {
        m_pages.add(m_page);
        store::streamPacked(file, layout::Leads, m_leads.items());
        file.writeSection(layout::LeadPages, m_pages.items());
    }

private:
    Numbers m_leads;
    store::Spool<layout::LeadPage> m_pages;
    layout::LeadPage m_page;
    std::uint64_t m_previous = UINT64_MAX;
};

} // namespace

Table writeTable(Tally tally, const Workspace &workspace, std::uint64_t units)
{
    const std::size_t length = tally.length();
    const std::uint64_t size = tally.size();
    const std::uint64_t maxCount = tally.maxCount();
    std::vector<std::uint64_t> maxima(1 + length, workspace.maxWord);
    maxima[0] = maxCount;
    const store::RecordFormat format(maxima);
    store::ExternalSort sort = workspace.sorter(format, size);
    jobs::Ticker ticker(workspace.job, units, 2 * size);
    Tally(std::move(tally)).forEach([&](std::span<const std::uint32_t> words, std::uint64_t count) {
        store::Record record{};
        format.put(record, 0, maxCount - count);
        for (std::size_t slot = 0; slot < length; ++slot)
            format.put(record, 1 + slot, words[slot]);
        sort.add(record);
        ticker.step();
    });

    store::FileWriter file = workspace.output.create(layout::tableFile(length));
    const bool hasLeads = length > 1 && !workspace.isFormat1;
    store::PackedWriter rows(file, layout::Rows, size * (length - hasLeads), workspace.maxWord);
    LeadWriter leads(workspace.output);
    Numbers runCounts(workspace.output);
    Numbers runStarts(workspace.output);
    Numbers runPages(workspace.output);
    Rank rank = 0;
    std::uint64_t previousCount = 0;
    sort.drain([&](const std::uint64_t *record) {
        if (hasLeads)
            leads.add(rank, format.get(record, 1));
        for (std::size_t slot = hasLeads; slot < length; ++slot)
            rows.add(format.get(record, 1 + slot));
        const std::uint64_t count = maxCount - format.get(record, 0);
        if (std::exchange(previousCount, count) != count) {
            runCounts.add(count);
            runStarts.add(rank);
        }
        if (rank++ % layout::PageRows == 0)
            runPages.add(runCounts.size() - 1);
        ticker.step();
    });
    rows.finish();
    if (hasLeads)
        leads.writeTo(file);
    if (size > 0)
        runPages.add(runCounts.size() - 1);

    store::streamPacked(file, layout::RunCounts, runCounts.items());
    store::streamPacked(file, layout::RunStarts, runStarts.items());
    store::streamPacked(file, layout::RunPages, runPages.items());
    return {*file.finish(), length};
}

void writeTrie(const Table &table, std::size_t order, unsigned blockBits, const Workspace &workspace,
               std::uint64_t units)
{
    const WordOrder &slots = wordOrders(table.length())[order];
    const std::size_t depth = slots.depth;
    const Rank maxRank = std::max<Rank>(table.size(), 1) - 1;
    std::vector<std::uint64_t> maxima(depth, workspace.maxWord);
    maxima.push_back(maxRank);
    const store::RecordFormat format(maxima);
    store::ExternalSort sort = workspace.sorter(format, table.size());
    jobs::Ticker ticker(workspace.job, units, 2 * table.size());
    for (Rank rank = 0; rank < table.size(); ++rank) {
        store::Record record{};
        for (std::size_t level = 0; level < depth; ++level)
            format.put(record, level, table.word(rank, slots.slots[level]));
        format.put(record, depth, rank);
        sort.add(record);
        ticker.step();
    }

    store::FileWriter file = workspace.output.create(layout::trieFile(table.length(), order));
    const std::unique_ptr<TrieWriter> trie =
        workspace.isFormat1 ? format1::trieWriter(file, workspace.output, table.size(), depth, blockBits)
                            : std::make_unique<BucketWriter>(file, workspace.output, depth, blockBits);
    HeavyNodeWriter heavy(file, table, order, blockBits);
    TrieWriter::Leaf leaf{};
    sort.drain([&](const std::uint64_t *record) {
        std::size_t shared = depth;
        for (std::size_t level = depth; level-- > 0;) {
            const auto word = std::uint32_t(format.get(record, level));
            shared = std::exchange(leaf.path[level], word) == word ? shared : level;
        }
        leaf.rank = format.get(record, depth);
        leaf.count = table.count(leaf.rank);
        trie->add(leaf, shared);
        heavy.add(leaf, shared);
        ticker.step();
    });
    trie->finish();
    heavy.finish();
    file.finish();
}

} // namespace gramscope::ngram
