#pragma once

#include "engine/ngram/pattern.h"
#include "engine/platform/memory.h"
#include "engine/query/ngramcounting.h"

namespace gramscope::query {

/// Some running words of a document, at each of which a match may start.
struct Stretch
{
    friend auto operator<=>(const Stretch &, const Stretch &) = default; // NOLINT(modernize-use-nullptr)

    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    DocumentId document{};
};

using Stretches = std::vector<Stretch, platform::HugePageAllocator<Stretch>>;

/// Where the patterns may match, in corpus order: around their rarest words if the phrase index has those, or
/// else everywhere. With `mostWords`, only as many of the first as take the time of reading so many.
Stretches stretchesToRead(const NgramCounting &counting, std::span<const ngram::Pattern> patterns,
                          bool keepsCase, std::optional<std::uint64_t> mostWords, jobs::Job &job);

/// The rising words wherever the patterns may match, or nothing unless the phrase index shows that those
/// places are few.
std::optional<std::vector<WordId>> wordsAtFewPlaces(const corpus::Corpus &corpus,
                                                    std::span<const ngram::Pattern> patterns, bool keepsCase,
                                                    jobs::Job &job);

} // namespace gramscope::query
