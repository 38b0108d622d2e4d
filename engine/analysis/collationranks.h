#pragma once

#include "engine/jobs/job.h"
#include "engine/platform/memory.h"
#include "engine/text/folding.h"

#include <span>

namespace gramscope::analysis {

/// The rank of each text in Unicode's default collation, with numbers by value. Texts that differ only in
/// case share one.
platform::LargeVector<std::uint32_t> collationRanks(std::span<const std::string_view> texts,
                                                    text::Folding folding, const jobs::Job &job);

} // namespace gramscope::analysis
