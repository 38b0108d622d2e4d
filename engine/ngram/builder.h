#pragma once

#include "engine/core/textmeasures.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::ngram {

/// Writes the index of a corpus of documents or of a counted collection, within the input's memory and on
/// all cores.
void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);

/// The likely size of the index. For a counted collection it goes by the bytes alone.
std::uint64_t estimateBytes(const TextMeasures &text, bool counted, const settings::Settings &settings);

/// The likely peak of the scratch files beside it.
std::uint64_t estimateScratchBytes(const TextMeasures &text, bool counted, const settings::Settings &settings,
                                   std::uint64_t memoryBytes);

/// Rarer n-grams are not stored.
std::uint64_t minCountFor(const settings::Settings &settings, bool counted, std::uint64_t runningWords);

} // namespace gramscope::ngram
