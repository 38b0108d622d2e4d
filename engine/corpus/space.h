#pragma once

#include "engine/core/indexkind.h"
#include "engine/settings/settings.h"

#include <map>

namespace gramscope::corpus {

/// What a build is expected to take on disk, from the size of its text.
struct SpaceEstimate
{
    std::map<IndexKind, std::uint64_t> indexBytes;
    std::uint64_t corpusBytes = 0; ///< Text, vocabulary and indexes.
    std::uint64_t peakBytes = 0; ///< With scratch files.
};

SpaceEstimate estimateSpace(std::uint64_t textBytes, bool counted, const IndexKinds &indexes,
                            const settings::Settings &settings);

/// Throws Error::Kind::Io, with both figures, if the disk of `path` clearly cannot hold the build.
void checkSpace(const QString &path, const SpaceEstimate &estimate);

/// build.memory in bytes, with its default taken from the machine.
std::uint64_t memoryBudget(const settings::Settings &settings);

} // namespace gramscope::corpus
