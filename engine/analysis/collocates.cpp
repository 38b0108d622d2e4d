#include "engine/analysis/collocates.h"

#include "engine/analysis/neighbours.h"
#include "engine/analysis/wordcache.h"
#include "engine/core/tr.h"

#include <absl/container/flat_hash_map.h>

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

} // namespace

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

Collocates findCollocates(const corpus::Corpus &corpus, const Target &node, const CollocateOptions &options,
                          jobs::Job &job)
{
    if (options.left + options.right == 0)
        throw Error(Error::Kind::Usage, Tr::tr("The window must take at least one word, before or after."));

    const vocabulary::Vocabulary &vocabulary = corpus.vocabulary();
    vocabulary::WordLocator locator = corpus.wordLocator();
    WordCache numbers(vocabulary, false);
    absl::flat_hash_map<std::uint32_t, Collocate> seen;
    Collocates result;
    const auto countWindow = [&](const Occurrence &hit) {
        job.throwIfCancelled();
        ++result.nodeHits;
        forEachNeighbour(corpus, locator, hit, options.left, options.right,
                         [&](std::string_view word, bool isBefore) {
                             Collocate &row = seen[numbers[word]];
                             ++row.count;
                             row.countBefore += isBefore;
                         });
    };
    forEachOccurrence(corpus, node, countWindow, job);
    seen.erase(WordCache::Unknown);

    for (auto [word, row] : seen) {
        if (row.count < options.minCount)
            continue;
        row.word = vocabulary.text(WordId(word));
        row.corpusCount = vocabulary.count(WordId(word));
        expectIntact(row.corpusCount > 0 && vocabulary.runningWords() > 0);
        row.score = associate(options.measure,
                              {double(row.count), double(result.nodeHits), double(row.corpusCount),
                               double(vocabulary.runningWords()), double(options.left + options.right)});
        result.rows.push_back(row);
    }
    std::ranges::sort(result.rows, [](const Collocate &a, const Collocate &b) {
        return std::tie(b.score, b.count, a.word) < std::tie(a.score, a.count, b.word);
    });
    return result;
}

} // namespace gramscope::analysis
