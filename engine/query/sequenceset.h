#pragma once

#include "engine/core/documentchoice.h"
#include "engine/vocabulary/vocabulary.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

namespace gramscope::query {

/// What the hits of a query about words come down to: some sequences of numbered words.
struct SequenceSet
{
    /// Numbers of spellings with matchCase, and otherwise of words.
    using Sequence = absl::InlinedVector<std::uint32_t, 5>;

    static constexpr std::uint32_t AnyWord = UINT32_MAX;

    /// Of words as they are typed or shown, where an empty one stands for any. A sequence with a word that
    /// the corpus lacks occurs nowhere, and is left out.
    void add(std::span<const std::string_view> words, const vocabulary::Vocabulary &vocabulary);
    void add(std::span<const std::string> words, const vocabulary::Vocabulary &vocabulary);

    absl::flat_hash_set<Sequence> sequences;
    bool matchCase = false;
    bool withinSentence = false;
    std::optional<DocumentChoice> documents; ///< If present, no others count.
};

} // namespace gramscope::query
