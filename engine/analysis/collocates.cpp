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

enum WindowSide { Before, After };

/// Counts the words in the windows of hits. A few hits are counted while the words of the next are fetched.
class WindowReader
{
public:
    WindowReader(const corpus::Corpus &corpus, const CollocateOptions &options)
        : m_surroundings(corpus)
        , m_left(std::uint64_t(options.left))
        , m_right(std::uint64_t(options.right))
        , m_counter(corpus.words().counter(corpus.vocabulary(), options.keepCase))
    {
    }

    void add(std::span<const query::Occurrence> hits)
    {
        for (const query::Occurrence &hit : hits) {
            Group &group = m_groups[m_filling];
            std::tie(group.sides[Before][group.size], group.sides[After][group.size]) =
                m_surroundings.around(hit, m_left, m_right);
            if (++group.size == Group::Hits)
                count(m_groups[m_filling ^= 1], group);
        }
    }

    void finish(const columns::WordCounter::Visitor &visit)
    {
        for (Group &group : m_groups)
            count(group, {});
        m_counter->finish(visit);
    }

private:
    struct Group
    {
        static constexpr std::size_t Hits = 32;

        std::array<std::array<columns::Positions, Hits>, 2> sides;
        std::size_t size = 0;
    };

    void count(Group &group, const Group &next)
    {
        for (const WindowSide side : {Before, After})
            m_counter->add(std::span(group.sides[side]).first(group.size), side,
                           std::span(next.sides[side]).first(next.size));
        group.size = 0;
    }

    query::Surroundings m_surroundings;
    std::uint64_t m_left;
    std::uint64_t m_right;
    std::unique_ptr<columns::WordCounter> m_counter;
    std::array<Group, 2> m_groups;
    std::size_t m_filling = 0;
};

struct Scored
{
    double score = 0;
    columns::WordCounter::Entry counts;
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
    WindowReader windows(counted, options);
    Collocates result;
    const auto tallyAll = [&](std::span<const query::Occurrence> hits) {
        job.throwIfCancelled();
        result.nodeHits += hits.size();
        windows.add(hits);
    };
    if (counted.isOfAttribute())
        node.forEachAsTokens(tallyAll, job);
    else
        node.forEachOccurrence(tallyAll, job);

    const auto isBetter = [&](const Scored &a, const Scored &b) {
        if (a.score != b.score || a.counts.sum() != b.counts.sum())
            return std::pair(a.score, a.counts.sum()) > std::pair(b.score, b.counts.sum());
        return frequencies.text(a.counts.spelling) < frequencies.text(b.counts.spelling);
    };
    succinct::LeastKeeper<Scored, decltype(isBetter)> best(page.end(), isBetter);
    Contingency counts{.node = double(result.nodeHits),
                       .words = double(frequencies.runningWords()),
                       .window = double(options.left + options.right)};
    const auto scoreOf = [&](std::uint64_t together, std::uint64_t inCorpus) {
        counts.together = double(together);
        counts.collocate = double(inCorpus);
        expectIntact(counts.collocate > 0 && counts.words > 0);
        return associate(options.measure, counts);
    };
    // No measure rises with the count in the corpus, so most rare collocates are out before that is read.
    std::array<double, 32> ceilings{};
    for (std::size_t together = 1; together < ceilings.size() && counts.words > 0; ++together)
        ceilings[together] = scoreOf(together, 1);
    const auto weigh = [&](const columns::WordCounter::Entry &seen) {
        if (seen.sum() < options.minCount || (!stopWords.isEmpty() && stopWords.contains(seen.spelling)))
            return;
        ++result.total;
        if (seen.sum() >= ceilings.size() || !best.bar() || ceilings[seen.sum()] >= best.bar()->score)
            best.offer({scoreOf(seen.sum(), frequencies.count(seen.spelling)), seen});
    };
    windows.finish([&](std::span<const columns::WordCounter::Entry> batch) {
        job.throwIfCancelled();
        std::ranges::for_each(batch, weigh);
    });
    for (const auto &[score, seen] : std::move(best).take(page.first))
        result.rows.push_back({frequencies.text(seen.spelling), seen.sum(), seen.counts[Before],
                               frequencies.count(seen.spelling), score});
    return result;
}

} // namespace gramscope::analysis
