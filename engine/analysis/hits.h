#pragma once

#include "engine/analysis/occurrences.h"
#include "engine/analysis/target.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

#include <span>

namespace gramscope::analysis {

/// Visits every hit in corpus order, in batches. Throws Error if the corpus has no text.
void forEachHit(const corpus::Corpus &corpus, const Target &target,
                const std::function<void(std::span<const Match>)> &visit, jobs::Job &job);

/// The same hits, as the running words that they touch.
void forEachOccurrence(const corpus::Corpus &corpus, const Target &target,
                       const std::function<void(const Occurrence &)> &visit, jobs::Job &job);

/// The hits in one document, in order.
std::vector<Match> hitsIn(const corpus::Corpus &corpus, const Target &target, DocumentId document,
                          jobs::Job &job);

/// The first hits in corpus order and, where an index knows it, the total: quickly, however many there
/// are, to be shown while a Concordance is being made.
struct FirstHits
{
    std::vector<Match> hits;
    std::optional<std::uint64_t> total;
};

FirstHits firstHits(const corpus::Corpus &corpus, const Target &target, std::size_t count, jobs::Job &job);

} // namespace gramscope::analysis
