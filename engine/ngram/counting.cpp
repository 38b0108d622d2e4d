#include "engine/ngram/counting.h"

#include "engine/jobs/ticker.h"

#include <numeric>

namespace gramscope::ngram {

namespace {

class Counter
{
public:
    Counter(const vocabulary::BuildInput &input, bool keepsCase)
        : m_input(input)
        , m_keepsCase(keepsCase)
    {
    }

    void countText(std::span<Tally> tallies, const Workspace &workspace, std::uint64_t units) const;
    void sumRows(Tally &tally, const Workspace &workspace, std::uint64_t units) const;

private:
    std::uint32_t numberOf(SpellingId spelling) const
    {
        return m_keepsCase ? number(spelling) : number(m_input.vocabulary.wordOf(spelling));
    }

    template<typename Visit>
    void forEachWindow(std::uint32_t blank, Visit visit) const;

    const vocabulary::BuildInput &m_input;
    bool m_keepsCase;
};

/// Visits the five words from each running word on, with blanks past the end of its sentence or document.
template<typename Visit>
void Counter::forEachWindow(std::uint32_t blank, Visit visit) const
{
    Gram window;
    window.fill(blank);
    const auto push = [&](std::uint32_t word) {
        window = {window[1], window[2], window[3], window[4], word};
        if (window[0] != blank)
            visit(window);
    };
    const auto flush = [&] {
        for (std::size_t blanks = 1; blanks < MaxLength; ++blanks)
            push(blank);
    };

    const bool stopsAtSentences = !m_input.settings.flag("ngram.cross-sentences");
    for (std::uint32_t id = 0; id < m_input.documents.count(); ++id) {
        const auto document = DocumentId(id);
        for (const vocabulary::RunningWord running :
             m_input.words.subspan(m_input.wordMap.start(document), m_input.wordMap.length(document))) {
            if (stopsAtSentences && running.startsSentence())
                flush();
            push(numberOf(running.spelling()));
        }
        flush();
    }
}

/// One sort serves all lengths: an n-gram's count is the run of windows that start with it.
void Counter::countText(std::span<Tally> tallies, const Workspace &workspace, std::uint64_t units) const
{
    const std::uint32_t blank = workspace.maxWord + 1;
    const store::RecordFormat format(std::vector<std::uint64_t>(MaxLength, blank));
    store::ExternalSort sort = workspace.sorter(format, m_input.words.size());
    jobs::Ticker ticker(workspace.job, units, 2 * m_input.words.size());
    forEachWindow(blank, [&](const Gram &window) {
        store::Record record{};
        for (std::size_t slot = 0; slot < MaxLength; ++slot)
            format.put(record, slot, window[slot]);
        sort.add(record);
        ticker.step();
    });

    Gram previous;
    previous.fill(blank);
    std::uint64_t seen = 0;
    std::array<std::uint64_t, MaxLength> runStarts{};
    const auto endRunsFrom = [&](std::size_t slot) {
        for (; slot < MaxLength; ++slot) {
            const std::uint64_t count = seen - std::exchange(runStarts[slot], seen);
            if (previous[slot] != blank)
                tallies[slot].add(previous, count);
        }
    };
    sort.drain([&](const std::uint64_t *record) {
        Gram window;
        unsigned differing = 1U << MaxLength;
        for (std::size_t slot = 0; slot < MaxLength; ++slot) {
            window[slot] = std::uint32_t(format.get(record, slot));
            differing |= unsigned(window[slot] != previous[slot]) << slot;
        }
        endRunsFrom(std::size_t(std::countr_zero(differing)));
        previous = window;
        ++seen;
        ticker.step();
    });
    endRunsFrom(0);
}

void Counter::sumRows(Tally &tally, const Workspace &workspace, std::uint64_t units) const
{
    const std::size_t length = tally.length();
    const std::uint64_t rows = m_input.counted->rows[length - 1];
    if (rows == 0)
        return;
    std::vector<std::uint64_t> maxima(length, workspace.maxWord);
    maxima.push_back(UINT64_MAX);
    const store::RecordFormat format(maxima);
    store::ExternalSort sort = workspace.sorter(format, rows);
    jobs::Ticker ticker(workspace.job, units, 2 * rows);
    m_input.counted->forEachRow(length, [&](std::span<const SpellingId> words, std::uint64_t count) {
        store::Record record{};
        for (std::size_t slot = 0; slot < length; ++slot)
            format.put(record, slot, numberOf(words[slot]));
        format.put(record, length, count);
        sort.add(record);
        ticker.step();
    });

    Gram previous{};
    std::uint64_t sum = 0;
    sort.drain([&](const std::uint64_t *record) {
        Gram words{};
        for (std::size_t slot = 0; slot < length; ++slot)
            words[slot] = std::uint32_t(format.get(record, slot));
        if (words != previous)
            tally.add(std::exchange(previous, words), std::exchange(sum, 0));
        sum += format.get(record, length);
        ticker.step();
    });
    tally.add(previous, sum);
}

} // namespace

std::vector<Tally> countNgrams(const vocabulary::BuildInput &input, const layout::MetaData &meta,
                               const Workspace &workspace, std::uint64_t units)
{
    std::vector<Tally> tallies;
    for (std::size_t length = 1; length <= MaxLength; ++length)
        tallies.emplace_back(workspace.output, length, meta.minCount);

    const Counter counter(input, meta.keepsCase);
    if (!input.counted) {
        counter.countText(tallies, workspace, units);
        return tallies;
    }
    const auto &rows = input.counted->rows;
    const double unitsPerRow = double(units) / std::accumulate(rows.begin(), rows.end(), 1.0);
    workspace.share(MaxLength, [&](std::size_t task, const Workspace &part) {
        const std::size_t longestFirst = MaxLength - 1 - task;
        counter.sumRows(tallies[longestFirst], part, std::uint64_t(unitsPerRow * double(rows[longestFirst])));
    });
    return tallies;
}

} // namespace gramscope::ngram
