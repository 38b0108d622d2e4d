#pragma once

#include "engine/analysis/line.h"
#include "engine/jobs/job.h"

namespace gramscope::analysis {

/// The places of the hits, which are in corpus order, when sorted by the keys: without regard to case,
/// in Unicode's default collation, with numbers by value. Throws Error::Kind::Query, advising a sample,
/// if that would not fit in the memory budget.
std::vector<std::uint32_t> sortedOrder(const corpus::Corpus &corpus, std::span<const Match> hits,
                                       std::span<const SortKey> keys, jobs::Job &job);

} // namespace gramscope::analysis
