#include "engine/query/ngramcounting.h"

#include "engine/core/tr.h"
#include "engine/ngram/builder.h"
#include "engine/ngram/index.h"
#include "engine/ngram/pattern.h"
#include "engine/phrase/index.h"
#include "engine/query/documentwords.h"
#include "engine/query/gramtable.h"
#include "engine/succinct/leastkeeper.h"
#include "engine/succinct/lists.h"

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

/// Some running words of a document, at each of which a match may start.
struct Stretch
{
    friend auto operator<=>(const Stretch &, const Stretch &) = default; // NOLINT(modernize-use-nullptr)

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    DocumentId document{};
};

/// Where the phrase index is asked for a pattern: at its rarest slot, with any single words beside that.
struct PatternAnchor
{
    PatternAnchor(const Pattern &pattern, const vocabulary::Frequencies &whole,
                  const vocabulary::Vocabulary &vocabulary)
    {
        const auto isOneWord = [&](std::size_t at) {
            return at < pattern.shape.length && pattern.sets[at] && pattern.sets[at]->size() == 1;
        };
        for (std::size_t at = 0; at < pattern.shape.length; ++at) {
            constexpr std::uint64_t CostOfAsking = 20;
            std::uint64_t own = pattern.sets[at] ? 0 : UINT32_MAX * 64ULL;
            for (const std::uint32_t word :
                 pattern.sets[at] ? pattern.sets[at]->words() : std::span<const std::uint32_t>())
                own += CostOfAsking + whole.count(SpellingId(word));
            if (own < cost)
                std::tie(cost, slot) = std::pair(own, at);
        }
        while (isOneWord(slot) && slot > 0 && isOneWord(slot - 1))
            --slot;
        if (!pattern.sets[slot])
            return;
        for (const std::uint32_t first : pattern.sets[slot]->words()) {
            std::vector<WordId> &phrase = phrases.emplace_back(1, vocabulary.wordOf(SpellingId(first)));
            for (std::size_t at = slot + 1; isOneWord(at); ++at)
                phrase.push_back(vocabulary.wordOf(SpellingId(pattern.sets[at]->words().front())));
        }
    }

    std::size_t slot = 0;
    std::uint64_t cost = UINT64_MAX; ///< In occurrences.
    std::vector<std::vector<WordId>> phrases;
};

class NgramCount
{
public:
    NgramCount(const Subcorpus &within, const ngram::Query &query, const StopSet &stopWords, jobs::Job &job)
        : m_corpus(*within.corpus())
        , m_members(within.members(job))
        , m_stopWords(stopWords)
        , m_job(job)
        , m_keepsCase(m_corpus.ngram().keepsCase())
        , m_stopsAtSentences(stopsAtSentences(m_corpus))
        , m_minCount(ngram::minCountFor(m_corpus.info().settings, false, m_members.words))
        , m_patterns(m_corpus.ngram().patterns(query, job.stopToken()))
    {
        for (const Pattern &pattern : m_patterns.patterns) {
            if (m_families.empty() || m_families.back().front().shape.length != pattern.shape.length
                || m_families.back().front().summed != pattern.summed)
                m_families.emplace_back(&pattern, 0);
            m_families.back() = {m_families.back().data(), m_families.back().size() + 1};
        }
    }

    ngram::Answer run(Page page, std::uint64_t mostWords,
                      const std::function<vocabulary::Frequencies()> &frequencies)
    {
        constexpr std::uint64_t MostKept = 50'000'000;
        if (m_families.empty())
            return {.minCount = m_minCount};
        const std::vector<Stretch> stretches =
            stretchesToRead(mostWords == UINT64_MAX ? mostWords : mostWords / m_families.size());
        std::uint64_t starts = 0;
        for (const Stretch &stretch : stretches)
            starts += stretch.end - stretch.begin;
        const GramParts parts(starts * m_families.size());
        m_job.expect(parts.count() * stretches.size());

        ngram::Answer answer{.minCount = m_minCount};
        succinct::LeastKeeper<CountedRow> best(page.size == 0 ? 0 : page.end());
        std::mutex mutex;
        jobs::parallelFor(parts.count(), [&](std::size_t part) {
            const std::vector<GramTable<std::uint64_t>> tables = countPart(stretches, parts, part);
            const std::scoped_lock lock(mutex);
            for (std::uint32_t family = 0; family < tables.size(); ++family) {
                forEachRow(tables[family], family, [&](const CountedRow &row) {
                    if (std::min(++answer.total, page.end()) > MostKept)
                        throw Error(Error::Kind::Query,
                                    Tr::tr("Over %L1 rows cannot be listed at once. Give another word.")
                                        .arg(MostKept));
                    answer.occurrences += row.count;
                    best.offer(row);
                });
            }
        });
        const vocabulary::Frequencies spellings = frequencies();
        for (const CountedRow &row : std::move(best).take(page.first))
            answer.rows.push_back(spelt(row, spellings));
        return answer;
    }

    bool keepsCase() const { return m_keepsCase; }

private:
    std::vector<Stretch> stretchesToRead(std::uint64_t mostWords) const
    {
        // Going to one place takes about as long as reading through so many words.
        constexpr std::uint64_t WordsPerPlace = 4;
        const vocabulary::WordMap &map = m_corpus.wordMap();
        const vocabulary::Frequencies whole(m_corpus.vocabulary(), m_keepsCase);
        std::vector<PatternAnchor> anchors;
        std::uint64_t cost = m_corpus.has(IndexKind::Phrase) && mostWords == UINT64_MAX ? 0 : UINT64_MAX;
        for (const Pattern &pattern : m_patterns.patterns) {
            if (cost <= m_members.words / WordsPerPlace)
                cost += anchors.emplace_back(pattern, whole, m_corpus.vocabulary()).cost;
        }

        std::vector<Stretch> stretches;
        if (cost > m_members.words / WordsPerPlace) {
            for (auto document = m_members.list.begin(); document != m_members.list.end() && mostWords > 0;
                 ++document) {
                const std::uint64_t words = std::min(mostWords, map.length(*document));
                stretches.push_back({map.start(*document), map.start(*document) + words, *document});
                mostWords -= words;
            }
            return stretches;
        }
        for (const PatternAnchor &anchor : anchors) {
            const auto take = [&](std::span<const phrase::Start> found) {
                for (const auto [document, position] : found) {
                    if (position >= anchor.slot && m_members.choice.contains(document)) {
                        const std::uint64_t start = map.start(document) + position - anchor.slot;
                        stretches.push_back({start, start + 1, document});
                    }
                }
                return true;
            };
            for (const std::vector<WordId> &phrase : anchor.phrases)
                m_corpus.phrase().forEachOccurrence(phrase, take, m_job.stopToken());
        }
        if (anchors.size() > 1 || anchors.front().phrases.size() > 1)
            succinct::sortDistinct(stretches);
        return stretches;
    }

    /// A table for each family.
    std::vector<GramTable<std::uint64_t>> countPart(std::span<const Stretch> stretches,
                                                    const GramParts &parts, std::size_t part) const
    {
        constexpr std::size_t Step = 256;
        const vocabulary::Vocabulary &vocabulary = m_corpus.vocabulary();
        const auto numberOf = [&](SpellingId spelling) {
            return m_keepsCase ? number(spelling) : number(vocabulary.wordOf(spelling));
        };
        std::vector<GramTable<std::uint64_t>> tables(m_families.size());
        const auto count = [&](std::span<const std::uint32_t> window) {
            for (std::size_t family = 0; family < m_families.size(); ++family) {
                const std::size_t length = m_families[family].front().shape.length;
                if (length > window.size() || !firstAccepting(m_families[family], window))
                    continue;
                Gram words{};
                for (std::size_t slot = 0; slot < words.size(); ++slot)
                    words[slot] = slot < length ? window[slot] : 0;
                if (parts.of(withoutSummed(words, m_families[family])) == part)
                    ++tables[family][words];
            }
        };
        DocumentWords words(m_corpus);
        for (std::size_t done = 0; const auto &[begin, end, document] : stretches) {
            words.forEachWindow(document, {begin, end}, m_families.back().front().shape.length,
                                m_stopsAtSentences, m_job, numberOf, count);
            if (++done % Step == 0)
                m_job.advance(Step);
        }
        return tables;
    }

    template<typename Visit>
    void forEachRow(const GramTable<std::uint64_t> &table, std::uint32_t family, Visit visit) const
    {
        const Pattern &shape = m_families[family].front();
        GramTable<CountedRow> sums;
        for (const auto &[words, count] : table) {
            m_job.throwIfCancelled();
            if (count < m_minCount || isAllStopWords(words, shape))
                continue;
            const CountedRow row{count, count, words, family};
            if (shape.summed == 0) {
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
    const Subcorpus::Members &m_members;
    const StopSet &m_stopWords;
    jobs::Job &m_job;
    bool m_keepsCase;
    bool m_stopsAtSentences;
    std::uint64_t m_minCount;
    ngram::Patterns m_patterns;
    std::vector<Family> m_families; ///< The shortest first.
};

} // namespace

ngram::Answer countNgrams(const Subcorpus &within, const ngram::Query &query, const StopSet &stopWords,
                          Page page, jobs::Job &job, std::uint64_t mostWords)
{
    NgramCount count(within, query, stopWords, job);
    // A glimpse does not wait for the subcorpus's own commonest spellings.
    return count.run(page, mostWords, [&] {
        const bool isSpelt = count.keepsCase() || mostWords != UINT64_MAX || page.size == 0;
        return vocabulary::Frequencies(within.corpus()->vocabulary(), count.keepsCase(),
                                       isSpelt ? nullptr : &within.counted(false, job));
    });
}

bool stopsAtSentences(const corpus::Corpus &corpus)
{
    return !corpus.info().settings.flag("ngram.cross-sentences");
}

} // namespace gramscope::query
