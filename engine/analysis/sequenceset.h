#pragma once

#include "engine/analysis/target.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

namespace gramscope::analysis {

/// Every target but a substring comes down to this: some sequences of numbered words.
struct SequenceSet
{
    /// Numbers of spellings with matchCase, and otherwise of words.
    using Sequence = absl::InlinedVector<std::uint32_t, 5>;
    static constexpr std::uint32_t AnyWord = UINT32_MAX - 1;

    /// The most rows of an n-gram query that are looked for in the text at once.
    static constexpr std::uint64_t MaxNgrams = 5'000'000;

    /// With `within`, only what is needed to search that one document.
    static SequenceSet resolve(const corpus::Corpus &corpus, const Target &target, jobs::Job &job,
                               std::optional<DocumentId> within = {});

    absl::flat_hash_set<Sequence> sequences;
    bool matchCase = false;
    bool withinSentence = false;
    std::optional<std::vector<DocumentId>> documents; ///< Rising. If present, no others count.
};

} // namespace gramscope::analysis
