#pragma once

#include "engine/core/textmeasures.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::phrase {

/// Writes the index of a corpus of documents, within the input's memory and on all cores.
void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

/// The same, starting a new segment before one would exceed `maxPositions`.
void buildInSegments(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job,
                     std::uint64_t maxPositions);

/// The likely size of the index for this much text.
std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings);

} // namespace gramscope::phrase
