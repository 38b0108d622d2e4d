#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::phrase {

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

} // namespace gramscope::phrase
