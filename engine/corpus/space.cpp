#include "engine/corpus/space.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/cql/builder.h"
#include "engine/lexicon/builder.h"
#include "engine/ngram/builder.h"
#include "engine/phrase/builder.h"
#include "engine/store/memory.h"
#include "engine/substring/builder.h"

#include <QLocale>

#include <cmath>

namespace gramscope::corpus {

namespace {

/// Heaps's law, fitted to English text of 4 MB to 1 GB. In a word list every line is a new word.
std::uint64_t estimateVocabularyBytes(const ingest::Estimate &input)
{
    return std::uint64_t(4 * std::pow(double(input.textBytes - input.wordListBytes), 0.82)
                         + 2.8 * double(input.wordListBytes));
}

std::uint64_t estimateIndexBytes(IndexKind kind, const ingest::Estimate &input,
                                 const settings::Settings &settings)
{
    switch (kind) {
    case IndexKind::Substring:
        return substring::estimateBytes(input.textBytes, settings);
    case IndexKind::Lexicon:
        return lexicon::estimateBytes(estimateVocabularyBytes(input) / 3, settings);
    case IndexKind::Ngram:
        // Single words take half the room of n-grams in several orders.
        return ngram::estimateBytes(input.textBytes - input.wordListBytes / 2, input.counted, settings);
    case IndexKind::Phrase:
        return phrase::estimateBytes(input.textBytes, settings);
    case IndexKind::Cql:
        return cql::estimateBytes(input.textBytes, settings);
    }
    Q_UNREACHABLE();
}

SpaceEstimate estimateDerived(const ingest::Estimate &input, const IndexKinds &indexes,
                              const settings::Settings &settings)
{
    // The columns take about four bytes for each word and mark.
    const std::uint64_t columnBytes = input.counted ? 0 : input.textBytes / 4 * 3;
    SpaceEstimate estimate{.corpusBytes = estimateVocabularyBytes(input) + columnBytes};
    for (const IndexKind kind : indexes)
        estimate.corpusBytes += estimate.indexBytes[kind] = estimateIndexBytes(kind, input, settings);

    // The running words, or the counted rows, wait on disk as numbers that take half the text's room.
    estimate.peakBytes = estimate.corpusBytes + input.textBytes / 2;
    if (indexes.contains(IndexKind::Ngram)) {
        // The phrase index is begun when those scratch files have gone.
        const std::uint64_t scratch =
            ngram::estimateScratchBytes(input.textBytes, input.counted, settings, memoryBudget(settings));
        const std::uint64_t later =
            indexes.contains(IndexKind::Phrase) ? estimate.indexBytes[IndexKind::Phrase] : 0;
        estimate.peakBytes += scratch - std::min(scratch, later);
    }
    return estimate;
}

} // namespace

SpaceEstimate estimateSpace(const ingest::Estimate &input, const IndexKinds &indexes,
                            const settings::Settings &settings)
{
    SpaceEstimate estimate =
        estimateDerived(input, indexes.empty() ? defaultIndexes(input.counted) : indexes, settings);
    const std::uint64_t storedText = input.counted ? 0 : input.textBytes;
    estimate.corpusBytes += storedText;
    estimate.peakBytes += storedText;
    return estimate;
}

std::uint64_t estimateIndexingBytes(const Info &info, const IndexKinds &indexes)
{
    // An index of counts takes about as much room as the files that they came in.
    const auto ngrams = info.indexBytes.find(IndexKind::Ngram);
    const std::uint64_t countedBytes = ngrams == info.indexBytes.end() ? 0 : ngrams->second;
    return estimateDerived({info.counted, info.counted ? countedBytes : info.textBytes}, indexes,
                           info.settings)
        .peakBytes;
}

void checkSpace(const QString &path, std::uint64_t peakBytes)
{
    // Estimates err either way, and one that is a little too high must not stop a build.
    const std::uint64_t free = store::freeDiskBytes(path);
    if (peakBytes / 8 * 7 <= free)
        return;
    const auto size = [](std::uint64_t bytes) {
        return QLocale().formattedDataSize(qint64(bytes), 1, QLocale::DataSizeSIFormat);
    };
    throw Error(
        Error::Kind::Io,
        Tr::tr(
            "Building %1 needs about %2 of disk space, and %3 is free. Choose another disk or fewer indexes.")
            .arg(path, size(peakBytes), size(free)));
}

std::uint64_t memoryBudget(const settings::Settings &settings)
{
    static const std::uint64_t usable = store::usableMemoryBytes();
    if (settings.is("build.memory", "auto"))
        return usable / 4;
    return std::uint64_t(settings.integer("build.memory")) * 1'000'000;
}

} // namespace gramscope::corpus
