#pragma once

#include "engine/analysis/hitlist.h"
#include "engine/analysis/line.h"
#include "engine/jobs/job.h"
#include "engine/platform/memory.h"
#include "engine/succinct/rawvector.h"

namespace gramscope::analysis {

using HitNumbers = succinct::RawVector<std::uint32_t, platform::HugePageAllocator<std::uint32_t>>;

/// What each sort key sees in each hit, as its rank among all that the keys see: without regard to case, in
/// Unicode's default collation, with numbers by value. What is not there comes first.
struct KeyColumns
{
    /// The hits are in corpus order. Advances the job by one for each, and for each further attribute.
    KeyColumns(const corpus::Corpus &corpus, const HitList &hits, std::span<const SortKey> keys,
               jobs::Job &job);

    std::vector<HitNumbers> ranks; ///< By key, then by hit.
    std::uint32_t rankCount = 0;
};

} // namespace gramscope::analysis
