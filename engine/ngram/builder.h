#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::ngram {

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

} // namespace gramscope::ngram
