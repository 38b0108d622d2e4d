#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

#include <span>

namespace gramscope::analysis {

struct SequenceSet;

/// Some running words. Occurrences compare in corpus order.
struct Occurrence
{
    DocumentId document{};
    std::uint64_t position = 0;
    std::uint64_t words = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied comparison with 0 for a pointer.
    friend auto operator<=>(const Occurrence &, const Occurrence &) = default;
};

/// Returns whether to go on.
using OccurrenceVisitor = std::function<bool(std::span<const Occurrence>)>;

/// Visits the occurrences in corpus order, in batches. They come from the phrase index where that is
/// quicker, and otherwise from reading the text.
void forEachOccurrence(const corpus::Corpus &corpus, const SequenceSet &set, const OccurrenceVisitor &visit,
                       jobs::Job &job);

std::vector<Occurrence> occurrencesIn(const corpus::Corpus &corpus, const SequenceSet &set,
                                      DocumentId document, jobs::Job &job);

} // namespace gramscope::analysis
