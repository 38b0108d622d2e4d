#include "engine/query/ngramcounting.h"

#include "engine/core/tr.h"
#include "engine/ngram/builder.h"
#include "engine/ngram/index.h"
#include "engine/ngram/pattern.h"
#include "engine/query/documentwords.h"
#include "engine/query/gramtable.h"
#include "engine/query/ngramstretches.h"
#include "engine/succinct/leastkeeper.h"

namespace gramscope::query {

namespace {

using ngram::Gram;
using ngram::Pattern;

/// The patterns of one length with the same summed slots, whose matches share their rows.
using Family = std::span<const Pattern>;

const Pattern *firstAccepting(Family family, std::span<const std::uint32_t> words)
{
    for (const Pattern &pattern : family) {
        unsigned slots = pattern.given;
        while (slots != 0
               && pattern.sets[std::size_t(std::countr_zero(slots))]->contains(
                   words[std::size_t(std::countr_zero(slots))]))
            slots &= slots - 1;
        if (slots == 0)
            return &pattern;
    }
    return nullptr;
}

Gram withoutSummed(Gram words, Family family)
{
    for (unsigned slots = family.front().summed; slots != 0; slots &= slots - 1)
        words[std::size_t(std::countr_zero(slots))] = 0;
    return words;
}

/// A row, in the order that the index gives them.
struct CountedRow
{
    friend bool operator<(const CountedRow &a, const CountedRow &b)
    {
        return std::tie(b.count, a.family, b.commonestCount, a.commonest)
               < std::tie(a.count, b.family, a.commonestCount, b.commonest);
    }

    std::uint64_t count = 0;
    std::uint64_t commonestCount = 0; ///< Of the n-grams that it sums.
    Gram commonest{};
    std::uint32_t family = 0;
};

class NgramCount
{
public:
    NgramCount(const NgramCounting &counting, const ngram::Query &query, const StopSet &stopWords,
               jobs::Job &job)
        : m_corpus(counting.corpus)
        , m_within(counting.within)
        , m_words(runningWordsOf(m_corpus, m_within, job))
        , m_stopWords(stopWords)
        , m_job(job)
        , m_keepsCase(m_corpus.ngram().keepsCase() || query.matchCase)
        , m_stopsAtSentences(stopsAtSentences(m_corpus))
        , m_minCount(counting.minCount > 0 ? counting.minCount
                                           : ngram::minCountFor(m_corpus.info().settings, false, m_words))
        , m_patterns(m_corpus.ngram().patterns(
              query,
              [this](std::span<const Pattern> loose) {
                  return wordsAtFewPlaces(m_corpus, loose, m_keepsCase, m_job);
              },
              job.stopToken()))
    {
        for (const Pattern &pattern : m_patterns.patterns) {
            if (m_families.empty() || m_families.back().front().shape.length != pattern.shape.length
                || m_families.back().front().summed != pattern.summed)
                m_families.emplace_back(&pattern, 0);
            m_families.back() = {m_families.back().data(), m_families.back().size() + 1};
        }
    }

    ngram::Answer run(Page page, std::optional<std::uint64_t> mostWords,
                      const std::function<vocabulary::Frequencies()> &frequencies)
    {
        constexpr std::uint64_t MostKept = 50'000'000;
        if (m_families.empty())
            return {.minCount = m_minCount};
        const Stretches stretches =
            stretchesOf(mostWords ? std::optional(*mostWords / m_families.size()) : std::nullopt);
        std::uint64_t starts = 0;
        for (const Stretch &stretch : stretches)
            starts += stretch.end - stretch.begin;
        // Sums are far fewer than their matches, so there the cores share out the reading instead of the
        // rows.
        constexpr std::uint64_t MostShared = 2'000'000;
        const std::uint64_t grams = starts * m_families.size();
        const bool sharesReading = mergesAtOnce() && sums() && grams <= MostShared;
        const GramParts parts(sharesReading ? 0 : grams);
        m_job.expect(parts.count() * stretches.size());

        ngram::Answer answer{.minCount = m_minCount};
        const std::uint64_t wanted = page.size == 0 ? 0 : page.end();
        succinct::LeastKeeper<CountedRow> best(wanted);
        std::mutex mutex;
        jobs::parallelFor(parts.count(), [&](std::size_t part) {
            const std::vector<GramTable<std::uint64_t>> tables =
                sharesReading ? countInShares(stretches) : countPart(stretches, parts, part);
            ngram::Answer own;
            succinct::LeastKeeper<CountedRow> ownBest(wanted);
            for (std::uint32_t family = 0; family < tables.size(); ++family) {
                forEachRow(tables[family], family, [&](const CountedRow &row) {
                    ++own.total;
                    own.occurrences += row.count;
                    ownBest.offer(row);
                });
            }
            const std::vector<CountedRow> rows = std::move(ownBest).take();
            const std::scoped_lock lock(mutex);
            answer.occurrences += own.occurrences;
            if (std::min(answer.total += own.total, wanted) > MostKept)
                throw Error(
                    Error::Kind::Query,
                    Tr::tr("Over %L1 rows cannot be listed at once. Give another word.").arg(MostKept));
            for (const CountedRow &row : rows)
                best.offer(row);
        });
        const vocabulary::Frequencies spellings = frequencies();
        for (const CountedRow &row : std::move(best).take(page.first))
            answer.rows.push_back(spelt(row, spellings));
        return answer;
    }

    std::uint64_t occurrences() const
    {
        constexpr std::size_t Shares = 64;
        if (m_families.empty())
            return 0;
        const Stretches stretches = stretchesOf(std::nullopt);
        std::atomic<std::uint64_t> sum = 0;
        m_job.expect(stretches.size());
        const auto countShare = [&](std::size_t share) {
            std::uint64_t own = 0;
            const auto bound = [&](std::size_t at) {
                return stretches.begin() + std::ptrdiff_t(stretches.size() * at / Shares);
            };
            forEachMatch({bound(share), bound(share + 1)},
                         [&](std::size_t, std::span<const std::uint32_t>) { ++own; });
            sum += own;
        };
        jobs::parallelFor(Shares, countShare, m_words < 100'000 ? 1 : jobs::coreCount());
        return sum;
    }

    bool keepsCase() const { return m_keepsCase; }
    bool sums() const { return std::ranges::any_of(m_patterns.patterns, &Pattern::summed); }

private:
    Stretches stretchesOf(std::optional<std::uint64_t> mostWords) const
    {
        return stretchesToRead({m_corpus, m_within}, m_patterns.patterns, m_keepsCase, mostWords, m_job);
    }

    /// Whether n-grams that share a row need not be counted apart. In a subcorpus they still are, which gives
    /// rows of equal count the order of an index.
    bool mergesAtOnce() const { return m_minCount == 1 && !m_within; }

    /// Calls `visit(family, words)`.
    template<typename Visit>
    void forEachMatch(std::span<const Stretch> stretches, Visit visit) const
    {
        constexpr std::size_t Step = 1024;
        const vocabulary::Vocabulary &vocabulary = m_corpus.vocabulary();
        const auto numberOf = [&](SpellingId spelling) {
            return m_keepsCase ? number(spelling) : number(vocabulary.wordOf(spelling));
        };
        const auto match = [&](std::span<const std::uint32_t> window) {
            for (std::size_t family = 0; family < m_families.size(); ++family) {
                const std::size_t length = m_families[family].front().shape.length;
                if (length <= window.size() && firstAccepting(m_families[family], window))
                    visit(family, window.first(length));
            }
        };
        DocumentWords words(m_corpus);
        for (std::size_t done = 0; const auto &[begin, end, document] : stretches) {
            words.forEachWindow(document, {begin, end}, m_families.back().front().shape.length,
                                m_stopsAtSentences, m_job, numberOf, match);
            if (++done % Step == 0)
                m_job.advance(Step);
        }
    }

    /// A table for each family.
    std::vector<GramTable<std::uint64_t>> countPart(std::span<const Stretch> stretches,
                                                    const GramParts &parts, std::size_t part) const
    {
        constexpr std::size_t MostWaiting = 32;
        std::vector<GramTable<std::uint64_t>> tables(m_families.size());
        // Around one word, most long n-grams differ.
        if (m_families.size() == 1 && m_families.front().front().shape.length > 3)
            tables.front().reserve(stretches.size() / parts.count() / 2);

        // They wait while their slots are fetched.
        std::vector<std::pair<GramTable<std::uint64_t> *, Gram>> waiting;
        const auto countWaiting = [&] {
            for (const auto &[table, words] : waiting)
                ++(*table)[words];
            waiting.clear();
        };
        forEachMatch(stretches, [&](std::size_t family, std::span<const std::uint32_t> matched) {
            Gram words{};
            for (std::size_t slot = 0; slot < words.size(); ++slot)
                words[slot] = slot < matched.size() ? matched[slot] : 0;
            const Gram ofRow = withoutSummed(words, m_families[family]);
            if (parts.of(ofRow) != part)
                return;
            words = mergesAtOnce() ? ofRow : words;
            tables[family].prefetch(words);
            waiting.emplace_back(&tables[family], words);
            if (waiting.size() == MostWaiting)
                countWaiting();
        });
        countWaiting();
        return tables;
    }

    std::vector<GramTable<std::uint64_t>> countInShares(std::span<const Stretch> stretches) const
    {
        std::vector<std::vector<GramTable<std::uint64_t>>> shares(
            std::min<std::size_t>(jobs::coreCount(), 1 + stretches.size() / 10'000));
        jobs::parallelFor(shares.size(), [&](std::size_t share) {
            const std::size_t begin = stretches.size() * share / shares.size();
            const std::size_t end = stretches.size() * (share + 1) / shares.size();
            shares[share] = countPart(stretches.subspan(begin, end - begin), GramParts(0), 0);
        });
        for (const auto &tables : std::span(shares).subspan(1)) {
            for (std::size_t family = 0; family < tables.size(); ++family) {
                for (const auto &[words, count] : tables[family])
                    shares.front()[family][words] += count;
            }
        }
        return std::move(shares.front());
    }

    template<typename Visit>
    void forEachRow(const GramTable<std::uint64_t> &table, std::uint32_t family, Visit visit) const
    {
        const Pattern &shape = m_families[family].front();
        GramTable<CountedRow> sums(shape.summed == 0 || mergesAtOnce() ? 0 : table.size() / 2);
        for (const auto &[words, count] : table) {
            m_job.throwIfCancelled();
            if (count < m_minCount || isAllStopWords(words, shape))
                continue;
            const CountedRow row{count, count, words, family};
            if (shape.summed == 0 || mergesAtOnce()) {
                visit(row);
                continue;
            }
            CountedRow &sum = sums[withoutSummed(words, m_families[family])];
            if (std::tie(count, sum.commonest) > std::tie(sum.commonestCount, words))
                sum = {sum.count, count, words, family};
            sum.count += count;
        }
        for (const auto &[words, row] : sums)
            visit(row);
    }

    bool isAllStopWords(const Gram &words, const Pattern &shape) const
    {
        const std::uint64_t kept =
            succinct::lowMask(unsigned(shape.shape.length)) & ~std::uint64_t(shape.summed);
        for (std::uint64_t slots = kept; slots != 0; slots &= slots - 1) {
            if (m_stopWords.isEmpty()
                || !m_stopWords.contains(SpellingId(words[std::size_t(std::countr_zero(slots))])))
                return false;
        }
        return kept != 0;
    }

    ngram::Row spelt(const CountedRow &counted, const vocabulary::Frequencies &spellings) const
    {
        const Pattern &pattern = *firstAccepting(m_families[counted.family], counted.commonest);
        ngram::Row row{.length = std::uint8_t(pattern.shape.length),
                       .filled = pattern.filled,
                       .summed = pattern.summed,
                       .count = counted.count};
        for (std::size_t slot = 0; slot < row.length; ++slot)
            row.words[slot] =
                row.summed >> slot & 1 ? "_" : spellings.text(SpellingId(counted.commonest[slot]));
        return row;
    }

    const corpus::Corpus &m_corpus;
    SubcorpusPtr m_within;
    std::uint64_t m_words;
    const StopSet &m_stopWords;
    jobs::Job &m_job;
    bool m_keepsCase;
    bool m_stopsAtSentences;
    std::uint64_t m_minCount;
    ngram::Patterns m_patterns;
    std::vector<Family> m_families; ///< The shortest first.
};

} // namespace

ngram::Answer countNgrams(const NgramCounting &counting, const ngram::Query &query, const StopSet &stopWords,
                          Page page, jobs::Job &job)
{
    NgramCount count(counting, query, stopWords, job);
    // An index that lacks only the n-grams that occur once has all first rows, and each occurrence that it
    // lacks is a further row.
    if (const ngram::Index &index = counting.corpus.ngram();
        !counting.within && !counting.mostWords && stopWords.isEmpty() && counting.minCount == 1
        && index.minCount() == 2 && count.keepsCase() == index.keepsCase() && !count.sums()) {
        ngram::Answer stored = index.search(query, page, job.stopToken());
        if (page.end() <= stored.total || page.size == 0) {
            const std::uint64_t all = count.occurrences();
            return {stored.total + all - std::min(all, stored.occurrences), all, 1, std::move(stored.rows)};
        }
    }
    // A glimpse does not wait for the subcorpus's own commonest spellings.
    return count.run(page, counting.mostWords, [&] {
        const bool isSpelt = count.keepsCase() || counting.mostWords || page.size == 0;
        return frequenciesOf(counting.corpus, isSpelt ? nullptr : counting.within, count.keepsCase(), job);
    });
}

bool stopsAtSentences(const corpus::Corpus &corpus)
{
    return !corpus.info().settings.flag("ngram.cross-sentences");
}

} // namespace gramscope::query
