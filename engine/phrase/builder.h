#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::phrase {

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

/// The likely size of the index for this much text.
std::uint64_t estimateBytes(std::uint64_t textBytes, const settings::Settings &settings);

} // namespace gramscope::phrase
