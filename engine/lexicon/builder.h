#pragma once

#include "engine/vocabulary/buildinput.h"

namespace gramscope::lexicon {

/// Writes the index of the input's vocabulary, within the input's memory and on all cores.
void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job);
/// The same for any vocabulary, into one file.
void buildFile(const vocabulary::Vocabulary &vocabulary, const settings::Settings &settings,
               std::uint64_t memoryBytes, store::Output &output, const std::string &name, jobs::Job &job);

/// About the size of the index, where `textBytes` is that of the distinct words, one a line.
std::uint64_t estimateBytes(std::uint64_t textBytes, const settings::Settings &settings);

} // namespace gramscope::lexicon
