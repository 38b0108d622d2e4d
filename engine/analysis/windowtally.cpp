#include "engine/analysis/windowtally.h"

#include "engine/succinct/vectorsort.h"

namespace gramscope::analysis {

/// Gives the counts of some spellings, rising.
class WindowTally::Cursor
{
public:
    static constexpr std::uint32_t End = UINT32_MAX;

    Cursor(const WindowTally &tally, std::uint32_t begin, std::uint32_t end)
        : m_tally(tally)
        , m_spelling(begin)
        , m_end(end)
        , m_wrap(tally.m_wraps.lower_bound(2ULL * begin))
    {
        for (const Side side : {Before, After}) {
            const auto sorted = std::span(tally.m_waiting[side]).first(tally.m_sizes[side]);
            m_sorted[side] = {std::ranges::lower_bound(sorted, SpellingId(begin)),
                              std::ranges::lower_bound(sorted, SpellingId(end))};
        }
    }

    /// Its spelling is End after the last.
    Counts next() { return m_tally.m_counters.empty() ? nextSorted() : nextCounted(); }

private:
    Counts nextSorted()
    {
        const auto frontOf = [&](Side side) {
            return m_sorted[side].empty() ? SpellingId(End) : m_sorted[side].front();
        };
        const SpellingId spelling = std::min(frontOf(Before), frontOf(After));
        const auto takeRun = [&](Side side) {
            std::size_t run = 0;
            while (run < m_sorted[side].size() && m_sorted[side][run] == spelling)
                ++run;
            m_sorted[side] = m_sorted[side].subspan(run);
            return run;
        };
        return {spelling, takeRun(Before), takeRun(After)};
    }

    Counts nextCounted()
    {
        const auto take = [&](std::size_t counter) {
            const bool hasWrapped = m_wrap != m_tally.m_wraps.end() && m_wrap->first == counter;
            return m_tally.m_counters[counter] + (hasWrapped ? (m_wrap++)->second << 16 : 0);
        };
        while (m_spelling < m_end) {
            const Counts counts{SpellingId(m_spelling), take(2ULL * m_spelling + Before),
                                take(2ULL * m_spelling + After)};
            ++m_spelling;
            if (counts.sum() > 0)
                return counts;
        }
        return {SpellingId(End)};
    }

    const WindowTally &m_tally;
    std::array<std::span<const SpellingId>, 2> m_sorted;
    std::uint32_t m_spelling;
    std::uint32_t m_end;
    std::map<std::size_t, std::uint64_t>::const_iterator m_wrap;
};

WindowTally::WindowTally(const vocabulary::Vocabulary &vocabulary)
    : m_vocabulary(vocabulary)
    , m_capacity(std::max<std::size_t>(vocabulary.spellingCount() / 8, 4096))
{
    for (succinct::RawVector<SpellingId> &waiting : m_waiting)
        waiting.resize(m_capacity);
}

void WindowTally::countWaiting()
{
    if (m_counters.empty())
        m_counters.assign(2ULL * m_vocabulary.spellingCount(), 0);
    std::uint16_t *const counters = m_counters.data();
    for (const Side side : {Before, After}) {
        for (const SpellingId spelling : std::span(m_waiting[side]).first(std::exchange(m_sizes[side], 0))) {
            if (const std::size_t counter = 2ULL * number(spelling) + side; ++counters[counter] == 0)
                [[unlikely]]
                ++m_wraps[counter];
        }
    }
    m_capacity = 4096;
}

void WindowTally::forEach(bool keepCase, const std::function<void(const Counts &)> &visit)
{
    if (!m_counters.empty())
        countWaiting();
    for (const Side side : {Before, After})
        succinct::vectorSort(
            std::span(reinterpret_cast<std::uint32_t *>(m_waiting[side].data()), m_sizes[side]));

    // The commonest spellings and the others both rise with their words, so the two lists are merged.
    const std::uint32_t firstVariant = keepCase ? m_vocabulary.spellingCount() : m_vocabulary.wordCount();
    Cursor words(*this, 0, firstVariant);
    Cursor variants(*this, firstVariant, m_vocabulary.spellingCount());
    const auto nextVariant = [&] {
        Counts counts = variants.next();
        if (number(counts.spelling) != Cursor::End)
            counts.spelling = SpellingId(m_vocabulary.wordOf(counts.spelling));
        return counts;
    };
    for (Counts word = words.next(), variant = nextVariant();;) {
        Counts sum{std::min(word.spelling, variant.spelling)};
        if (number(sum.spelling) == Cursor::End)
            return;
        if (word.spelling == sum.spelling)
            sum = std::exchange(word, words.next());
        for (; variant.spelling == sum.spelling; variant = nextVariant()) {
            sum.before += variant.before;
            sum.after += variant.after;
        }
        visit(sum);
    }
}

} // namespace gramscope::analysis
