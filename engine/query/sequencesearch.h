#pragma once

#include "engine/query/hits.h"
#include "engine/query/sequenceset.h"

namespace gramscope::query {

/// Returns whether to go on.
using OccurrenceTaker = std::function<bool(std::span<const Occurrence>)>;

/// Visits the occurrences in corpus order, in batches. They come from the phrase index where that is
/// quicker, and otherwise from a scan of the running words.
void findSequences(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceTaker &visit,
                   jobs::Job &job);

std::vector<Occurrence> findSequencesIn(const corpus::Corpus &corpus, const SequenceSet &set,
                                        DocumentId document, jobs::Job &job);

} // namespace gramscope::query
