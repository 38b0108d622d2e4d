#include "engine/analysis/collocates.h"

#include "engine/analysis/windowtally.h"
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

struct Scored
{
    double score = 0;
    WindowTally::Counts counts;
};

/// Returns the number of hits.
std::uint64_t tallyWindows(const query::Hits &node, const CollocateOptions &options, WindowTally &tally,
                           jobs::Job &job)
{
    constexpr std::size_t Ahead = 12;
    const auto left = std::uint64_t(options.left);
    const auto right = std::uint64_t(options.right);
    query::Surroundings surroundings(*node.corpus());
    columns::WordReader &reader = surroundings.reader();
    const auto take = [&](query::Surroundings::Range words, WindowTally::Side side) {
        reader.readSpellings(words.begin, tally.roomFor(side, words.size()));
    };
    std::uint64_t count = 0;
    const auto takeAll = [&](std::span<const query::Occurrence> hits) {
        job.throwIfCancelled();
        count += hits.size();
        for (std::size_t next = 0; next < hits.size() + Ahead; ++next) {
            if (next < hits.size())
                reader.prefetchSpellings(hits[next].position - left, hits[next].end() + right);
            if (next >= Ahead) {
                take(surroundings.before(hits[next - Ahead], left), WindowTally::Before);
                take(surroundings.after(hits[next - Ahead], right), WindowTally::After);
            }
        }
    };
    node.forEachOccurrence(takeAll, job);
    return count;
}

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

    const vocabulary::Vocabulary &vocabulary = node.corpus()->vocabulary();
    WindowTally tally(vocabulary);
    Collocates result{.nodeHits = tallyWindows(node, options, tally, job)};

    const auto isBetter = [&](const Scored &a, const Scored &b) {
        if (a.score != b.score || a.counts.sum() != b.counts.sum())
            return std::pair(a.score, a.counts.sum()) > std::pair(b.score, b.counts.sum());
        return vocabulary.text(a.counts.spelling) < vocabulary.text(b.counts.spelling);
    };
    const auto countOf = [&](SpellingId spelling) {
        return options.keepCase ? vocabulary.count(spelling) : vocabulary.count(WordId(spelling));
    };
    succinct::LeastKeeper<Scored, decltype(isBetter)> best(page.end(), isBetter);
    Contingency counts{.node = double(result.nodeHits),
                       .words = double(vocabulary.runningWords()),
                       .window = double(options.left + options.right)};
    tally.forEach(options.keepCase, [&](const WindowTally::Counts &seen) {
        if (seen.sum() < options.minCount)
            return;
        job.throwIfCancelled();
        counts.together = double(seen.sum());
        counts.collocate = double(countOf(seen.spelling));
        expectIntact(counts.collocate > 0 && counts.words > 0);
        best.offer({associate(options.measure, counts), seen});
        ++result.total;
    });
    for (const auto &[score, seen] : std::move(best).take(page.first))
        result.rows.push_back(
            {vocabulary.text(seen.spelling), seen.sum(), seen.before, countOf(seen.spelling), score});
    return result;
}

} // namespace gramscope::analysis
