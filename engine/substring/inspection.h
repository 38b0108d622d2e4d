#pragma once

#include "engine/substring/explanation.h"
#include "engine/substring/needle.h"
#include "engine/substring/part.h"

#include <stop_token>

/// What the index shows of itself; see Index::explain() and Index::gramsWithin().
namespace gramscope::substring {

Explanation explainSearch(std::span<const Part> parts, const Needle &needle, const std::stop_token &stop);

std::vector<GramDensity> commonestGrams(std::span<const Part> parts, double from, double to,
                                        std::size_t limit, const std::stop_token &stop);

} // namespace gramscope::substring
