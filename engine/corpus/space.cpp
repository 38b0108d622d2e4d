#include "engine/corpus/space.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/cql/builder.h"
#include "engine/lexicon/builder.h"
#include "engine/ngram/builder.h"
#include "engine/phrase/builder.h"
#include "engine/platform/memory.h"
#include "engine/substring/builder.h"

#include <QLocale>

#include <cmath>

namespace gramscope::corpus {

namespace {

std::uint64_t estimateIndexBytes(IndexKind kind, const TextMeasures &text, bool counted,
                                 const settings::Settings &settings)
{
    switch (kind) {
    case IndexKind::Substring:
        return substring::estimateBytes(text, settings);
    case IndexKind::Lexicon:
        return lexicon::estimateBytes(std::uint64_t(text.distinctWordBytes + text.distinctWords), settings);
    case IndexKind::Ngram:
        return ngram::estimateBytes(text, counted, settings);
    case IndexKind::Phrase:
        return phrase::estimateBytes(text, settings);
    case IndexKind::Cql:
        return cql::estimateBytes(text, settings);
    }
    Q_UNREACHABLE();
}

/// Of the vocabulary, the columns, and what any corpus takes.
double estimateWordBytes(const TextMeasures &text, bool counted)
{
    constexpr double Frames = 60e3; // Of all files, with the manifest.
    const double vocabulary = 1.9 * text.distinctWordBytes + 18 * text.distinctWords;
    if (counted)
        return Frames + vocabulary;
    const double tokens =
        text.statedTokens > 0 ? 1.5 * text.statedTokens + 0.9 * text.statedValues : 2.7 * text.marks;
    // Stated tokens have a vocabulary of their own, and so have their lemmas.
    return Frames + (text.statedTokens > 0 ? 2.5 : 1) * vocabulary + 3.8 * text.words + tokens
           + 6 * text.documents;
}

TextMeasures measuresOf(const ingest::Estimate &input)
{
    return input.measures.value_or(TextMeasures::ofProse(input.textBytes, input.wordListBytes));
}

SpaceEstimate estimateDerived(const ingest::Estimate &input, const IndexKinds &indexes,
                              const settings::Settings &settings)
{
    const TextMeasures text = measuresOf(input);
    SpaceEstimate estimate{.corpusBytes = std::uint64_t(estimateWordBytes(text, input.counted))};
    for (const IndexKind kind : indexes)
        estimate.corpusBytes += estimate.indexBytes[kind] =
            estimateIndexBytes(kind, text, input.counted, settings);

    // The running words, or the counted rows, wait on disk as numbers that take half the text's room.
    estimate.peakBytes = estimate.corpusBytes + std::uint64_t(text.bytes / 2);
    if (indexes.contains(IndexKind::Ngram)) {
        // The phrase index is begun when those scratch files have gone.
        const std::uint64_t scratch =
            ngram::estimateScratchBytes(text, input.counted, settings, memoryBudget(settings));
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
    const TextMeasures text = measuresOf(input);
    const auto storedText =
        std::uint64_t(input.counted ? 0 : text.bytes + text.labelBytes + 8 * text.documents);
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
    const std::uint64_t free = platform::freeDiskBytes(path);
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
    static const std::uint64_t usable = platform::usableMemoryBytes();
    if (settings.is("build.memory", "auto"))
        return usable / 4;
    return std::uint64_t(settings.integer("build.memory")) * 1'000'000;
}

} // namespace gramscope::corpus
