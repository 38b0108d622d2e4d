#pragma once

#include "engine/analysis/occurrences.h"
#include "engine/vocabulary/wordlocator.h"

namespace gramscope::analysis {

/// Calls `visit(word, isBefore)` for up to `left` words before an occurrence and `right` after it,
/// within its document.
template<typename Visit>
void forEachNeighbour(const corpus::Corpus &corpus, vocabulary::WordLocator &locator, const Occurrence &hit,
                      int left, int right, Visit visit)
{
    for (std::uint64_t at = hit.position - std::min(hit.position, std::uint64_t(left)); at < hit.position;
         ++at)
        visit(locator.word(hit.document, at), true);
    const std::uint64_t after = hit.position + hit.words;
    const std::uint64_t end = std::min(after + std::uint64_t(right), corpus.wordMap().length(hit.document));
    for (std::uint64_t at = after; at < end; ++at)
        visit(locator.word(hit.document, at), false);
}

} // namespace gramscope::analysis
