#pragma once

#include "engine/analysis/keycolumns.h"

namespace gramscope::analysis {

/// The places of the hits, which are in corpus order, when sorted by the keys as KeyColumns ranks them. Ties
/// stay in corpus order. Throws Error::Kind::Query, advising a sample, if that would not fit in the memory
/// budget.
HitNumbers sortedOrder(const corpus::Corpus &corpus, const HitList &hits, std::span<const SortKey> keys,
                       jobs::Job &job);

} // namespace gramscope::analysis
