#include "engine/corpus/space.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/corpus/info.h"
#include "engine/lexicon/builder.h"
#include "engine/ngram/builder.h"
#include "engine/phrase/builder.h"
#include "engine/substring/builder.h"

#include <QLocale>

#include <cmath>

namespace gramscope::corpus {

namespace {

/// Heaps's law, fitted to English text of 4 MB to 1 GB.
std::uint64_t estimateVocabularyBytes(std::uint64_t textBytes)
{
    return std::uint64_t(4 * std::pow(double(textBytes), 0.82));
}

std::uint64_t estimateIndexBytes(IndexKind kind, std::uint64_t textBytes, bool counted,
                                 const settings::Settings &settings)
{
    switch (kind) {
    case IndexKind::Substring:
        return substring::estimateBytes(textBytes, settings);
    case IndexKind::Lexicon:
        return lexicon::estimateBytes(estimateVocabularyBytes(textBytes) / 3, settings);
    case IndexKind::Ngram:
        return ngram::estimateBytes(textBytes, counted, settings);
    case IndexKind::Phrase:
        return phrase::estimateBytes(textBytes, settings);
    }
    Q_UNREACHABLE();
}

} // namespace

SpaceEstimate estimateSpace(std::uint64_t textBytes, bool counted, const IndexKinds &indexes,
                            const settings::Settings &settings)
{
    SpaceEstimate estimate{.corpusBytes = (counted ? 0 : textBytes) + estimateVocabularyBytes(textBytes)};
    for (const IndexKind kind : indexes.empty() ? possibleIndexes(counted) : indexes)
        estimate.corpusBytes += estimate.indexBytes[kind] =
            estimateIndexBytes(kind, textBytes, counted, settings);

    // The running words, or the counted rows, wait on disk as numbers that take half the text's room.
    estimate.peakBytes = estimate.corpusBytes + textBytes / 2;
    if (estimate.indexBytes.contains(IndexKind::Ngram))
        estimate.peakBytes += ngram::estimateScratchBytes(textBytes, counted, settings);
    return estimate;
}

void checkSpace(const QString &path, const SpaceEstimate &estimate)
{
    // An estimate can be a third too high, and a build that would have fitted must not be refused.
    const std::uint64_t free = store::freeDiskBytes(path);
    if (estimate.peakBytes / 3 * 2 <= free)
        return;
    const auto size = [](std::uint64_t bytes) {
        return QLocale().formattedDataSize(qint64(bytes), 1, QLocale::DataSizeSIFormat);
    };
    throw Error(
        Error::Kind::Io,
        Tr::tr(
            "Building %1 needs about %2 of disk space, and %3 is free. Choose another disk or fewer indexes.")
            .arg(path, size(estimate.peakBytes), size(free)));
}

std::uint64_t memoryBudget(const settings::Settings &settings)
{
    if (settings.is("build.memory", "auto"))
        return store::physicalMemoryBytes() / 4;
    return std::uint64_t(settings.integer("build.memory")) * 1'000'000;
}

} // namespace gramscope::corpus
