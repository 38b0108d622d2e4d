#include "engine/analysis/collocates.h"

#include "engine/columns/wordcounter.h"
#include "engine/core/choice.h"
#include "engine/core/tr.h"
#include "engine/query/surroundings.h"
#include "engine/succinct/leastkeeper.h"

#include <cmath>

namespace gramscope::analysis {

namespace {

double logLikelihood(const Contingency &counts)
{
    // Windows that overlap count some words twice, so the sums are raised to what was seen.
    const double inWindows = std::max(counts.window * counts.node, counts.together);
    const double collocate = std::max(counts.collocate, counts.together);
    const double words = std::max(counts.words, inWindows + collocate - counts.together);
    const auto cell = [&](double observed, double row, double column) {
        return observed > 0 ? observed * std::log(observed * words / (row * column)) : 0;
    };
    const double sum =
        cell(counts.together, inWindows, collocate)
        + cell(inWindows - counts.together, inWindows, words - collocate)
        + cell(collocate - counts.together, words - inWindows, collocate)
        + cell(words - inWindows - collocate + counts.together, words - inWindows, words - collocate);
    return counts.together * words < inWindows * collocate ? -2 * sum : 2 * sum;
}

/// Counts the words around the node's hits, and returns how many hits there are.
std::uint64_t countWindows(const query::Hits &node, const corpus::Corpus &counted,
                           const CollocateOptions &options, columns::WordCounter &counter, jobs::Job &job)
{
    const vocabulary::WordMap &map = counted.wordMap();
    const auto windowOf = [&map, left = options.left, right = options.right](const query::Occurrence &hit) {
        return query::windowAround(hit, std::uint64_t(left), std::uint64_t(right), map);
    };
    std::uint64_t total = 0;
    std::array<columns::Window, 128> windows;
    const auto count = [&](std::span<const query::Occurrence> hits) {
        job.throwIfCancelled();
        total += hits.size();
        while (!hits.empty()) {
            const std::span some = hits.first(std::min(hits.size(), windows.size()));
            std::ranges::transform(some, windows.begin(), windowOf);
            counter.add(std::span(windows).first(some.size()));
            hits = hits.subspan(some.size());
        }
    };
    if (counted.isOfAttribute())
        node.forEachAsTokens(count, job);
    else
        node.forEachOccurrence(count, job);
    return total;
}

/// Keeps the collocates that score best, up to the end of a page.
class Ranking
{
public:
    Ranking(const vocabulary::Frequencies &frequencies, Measure measure, const Contingency &ofNode, Page page)
        : m_frequencies(frequencies)
        , m_measure(measure)
        , m_ofNode(ofNode)
        , m_page(page)
        , m_best(page.end(), IsBetter{frequencies})
    {
    }

    void offer(const columns::WordCounter::Entry &seen)
    {
        if (seen.sum() >= m_leastToEnter) [[unlikely]]
            weigh(seen);
    }

    std::vector<Collocate> rows() &&
    {
        const std::vector<Scored> best = std::move(m_best).take(m_page.first);
        std::vector<Collocate> rows;
        rows.reserve(best.size());
        for (const auto &[score, seen] : best)
            rows.push_back({m_frequencies.text(seen.spelling), seen.sum(), seen.counts[columns::Before],
                            m_frequencies.count(seen.spelling), score});
        return rows;
    }

private:
    struct Scored
    {
        double score = 0;
        columns::WordCounter::Entry seen;
    };

    struct IsBetter
    {
        bool operator()(const Scored &a, const Scored &b) const
        {
            if (a.score != b.score || a.seen.sum() != b.seen.sum())
                return std::pair(a.score, a.seen.sum()) > std::pair(b.score, b.seen.sum());
            return frequencies.text(a.seen.spelling) < frequencies.text(b.seen.spelling);
        }

        vocabulary::Frequencies frequencies;
    };

    double scoreOf(std::uint64_t together, std::uint64_t inCorpus) const
    {
        Contingency counts = m_ofNode;
        counts.together = double(together);
        counts.collocate = double(inCorpus);
        expectIntact(counts.collocate > 0 && counts.words > 0);
        return associate(m_measure, counts);
    }

    /// No measure rises with a word's count in the corpus, and the best that it can score rises with its
    /// count in the windows. So once the page is full, that count alone rules out most words.
    void weigh(const columns::WordCounter::Entry &seen)
    {
        m_best.offer({scoreOf(seen.sum(), m_frequencies.count(seen.spelling)), seen});
        while (m_best.bar()) {
            const std::uint64_t tried = m_leastToEnter + m_leastToEnter / 8;
            if (tried >= seen.sum() || scoreOf(tried, 1) >= m_best.bar()->score)
                break;
            m_leastToEnter = tried + 1;
        }
    }

    vocabulary::Frequencies m_frequencies;
    Measure m_measure;
    Contingency m_ofNode;
    Page m_page;
    succinct::LeastKeeper<Scored, IsBetter> m_best;
    std::uint64_t m_leastToEnter = 1;
};

} // namespace

Measure parseMeasure(const QString &name)
{
    return Measure(
        placeAmong(QStringLiteral("logdice mi t ll").split(u' '), name, QStringLiteral("measure")));
}

double associate(Measure measure, const Contingency &counts)
{
    const double expected = counts.window * counts.node * counts.collocate / counts.words;
    switch (measure) {
    case Measure::LogDice:
        return 14 + std::log2(2 * counts.together / (counts.node + counts.collocate));
    case Measure::MutualInformation:
        return std::log2(counts.together / expected);
    case Measure::TScore:
        return (counts.together - expected) / std::sqrt(counts.together);
    case Measure::LogLikelihood:
        return logLikelihood(counts);
    }
    Q_UNREACHABLE();
}

Collocates findCollocates(const query::Hits &node, const CollocateOptions &options, Page page, jobs::Job &job)
{
    if (options.left + options.right == 0)
        throw Error(Error::Kind::Usage, Tr::tr("The window must take at least one word, before or after."));
    if (std::min(options.left, options.right) < 0
        || std::max(options.left, options.right) > MaxCollocateWindow)
        throw Error(Error::Kind::Usage,
                    Tr::tr("The window takes 0 to %1 words on each side.").arg(MaxCollocateWindow));

    const corpus::Corpus &counted = node.corpus()->of(options.of);
    const query::SubcorpusPtr within = query::ofAttribute(node.within(), options.of);
    const vocabulary::Frequencies frequencies = query::frequenciesOf(counted, within, options.keepCase, job);
    const query::StopSet stopWords(options.stopWords, counted, within, job);
    const std::unique_ptr<columns::WordCounter> counter =
        counted.words().counter(counted.vocabulary(), options.keepCase);
    Collocates result{.nodeHits = countWindows(node, counted, options, *counter, job)};

    const Contingency ofNode{.node = double(result.nodeHits),
                             .words = double(frequencies.runningWords()),
                             .window = double(options.left + options.right)};
    Ranking ranking(frequencies, options.measure, ofNode, page);
    counter->finish([&](std::span<const columns::WordCounter::Entry> batch) {
        job.throwIfCancelled();
        for (const columns::WordCounter::Entry &seen : batch) {
            if (seen.sum() >= options.minCount
                && (stopWords.isEmpty() || !stopWords.contains(seen.spelling))) {
                ++result.total;
                ranking.offer(seen);
            }
        }
    });
    result.rows = std::move(ranking).rows();
    return result;
}

} // namespace gramscope::analysis
