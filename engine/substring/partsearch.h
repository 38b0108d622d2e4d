#pragma once

#include "engine/substring/candidates.h"
#include "engine/substring/explanation.h"
#include "engine/substring/pager.h"

namespace gramscope::substring {

/// What a search of one part did.
struct Trace
{
    Explanation::Method method = Explanation::Method::Absent;
    UsedGrams grams;
    std::uint64_t candidates = 0;
};

/// Adds the hits that start in the part to the pager, as offsets in its shard, by whichever way is
/// cheapest. No way takes more than linear time in the text.
void searchPart(const Part &part, const Needle &needle, Pager &pager, const std::stop_token &stop,
                Trace *trace = nullptr);

} // namespace gramscope::substring
