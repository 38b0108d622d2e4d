#pragma once

#include "engine/corpus/info.h"
#include "engine/ingest/ingest.h"

#include <map>

namespace gramscope::corpus {

/// What a build is expected to take on disk, from the size of its text.
struct SpaceEstimate
{
    std::map<IndexKind, std::uint64_t> indexBytes;
    std::uint64_t corpusBytes = 0; ///< Text, vocabulary, columns and indexes.
    std::uint64_t peakBytes = 0; ///< With scratch files.
};

/// No indexes stand for all that the input allows.
SpaceEstimate estimateSpace(const ingest::Estimate &input, const IndexKinds &indexes,
                            const settings::Settings &settings);

/// The peak of making these indexes for what a corpus has stored, beside those that it has.
std::uint64_t estimateIndexingBytes(const Info &info, const IndexKinds &indexes);

/// Throws Error::Kind::Io, with both figures, if the disk of `path` clearly cannot hold an estimated peak.
void checkSpace(const QString &path, std::uint64_t peakBytes);

/// build.memory in bytes, with its default taken from the machine.
std::uint64_t memoryBudget(const settings::Settings &settings);

} // namespace gramscope::corpus
