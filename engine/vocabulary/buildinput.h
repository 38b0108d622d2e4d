#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/settings/settings.h"
#include "engine/store/output.h"
#include "engine/vocabulary/vocabulary.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::vocabulary {

inline constexpr std::size_t MaxNgramOrder = 5;

class RunningWord
{
public:
    RunningWord(SpellingId spelling, bool startsSentence)
        : m_bits(number(spelling) << 1 | std::uint32_t(startsSentence))
    {
    }

    SpellingId spelling() const { return SpellingId(m_bits >> 1); }
    /// True also of the first word of a document.
    bool startsSentence() const { return m_bits & 1; }

private:
    std::uint32_t m_bits;
};

/// N-grams that came with their counts: unsorted, and with repeats that are to be summed.
struct CountedNgrams
{
    using Visitor = std::function<void(std::span<const SpellingId> words, std::uint64_t count)>;

    /// The number of rows of each order, from 1.
    std::array<std::uint64_t, MaxNgramOrder> rows{};

    /// Visits the rows of one order. It may be called again, and for several orders at once.
    std::function<void(std::size_t order, const Visitor &)> forEachRow;
};

/// What the builder of a word index starts from. Everything outlives the build.
struct BuildInput
{
    const settings::Settings &settings;
    std::uint64_t memoryBytes; ///< The most that the builder allocates, over all its threads.
    const Vocabulary &vocabulary;

    // A corpus of documents has these, and a counted collection has `counted` instead.
    const documents::Collection &documents;
    const WordMap &wordMap;
    std::span<const RunningWord> words; ///< By corpus position.
    const CountedNgrams *counted = nullptr;

    bool isFormat1 = false; ///< Then release 1 must be able to read the index.
};

} // namespace gramscope::vocabulary
