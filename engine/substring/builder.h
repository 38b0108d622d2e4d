#pragma once

#include "engine/core/textmeasures.h"
#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/settings/settings.h"
#include "engine/store/output.h"
#include "engine/substring/density.h"
#include "engine/text/folding.h"

namespace gramscope::substring {

struct BuildInput
{
    const settings::Settings &settings;
    std::uint64_t memoryBytes; ///< The most that the builder allocates, over all its threads.
    std::span<const documents::Shard> shards; ///< Those to index, which may be some of the corpus's.
    text::Folding caseFolding;
    DensityObserver onDensity;
    bool mayBorrow = true; ///< Not in format 1.
};

/// Indexes each shard alone, in files whose names start with the shard's name.
void build(const BuildInput &input, store::Output &output, jobs::Job &job);

/// About the size of the index.
std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings);

} // namespace gramscope::substring
