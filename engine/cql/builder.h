#pragma once

#include "engine/columns/tokens.h"
#include "engine/core/textmeasures.h"
#include "engine/jobs/job.h"
#include "engine/settings/settings.h"

namespace gramscope::cql {

/// Writes where each value of each attribute stands. What does not fit in the memory takes further passes.
void build(const columns::Tokens &tokens, const settings::Settings &settings, std::uint64_t memoryBytes,
           store::Output &output, jobs::Job &job);

/// About the size of the index for prose with lemmas and parts of speech.
std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings);

} // namespace gramscope::cql
