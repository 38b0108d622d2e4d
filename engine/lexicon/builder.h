#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::lexicon {

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

} // namespace gramscope::lexicon
