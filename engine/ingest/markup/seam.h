#pragma once

#include "engine/ingest/reading/prose.h"

namespace gramscope::ingest {

/// All that markup has said of the place between two runs of text. What it comes to depends on both.
struct Seam
{
    using Gap = Prose::Gap;

    /// Neither run is empty.
    Gap gapBetween(std::string_view before, std::string_view after) const;
    /// How many of the last bytes before the seam are a hyphen that only the end of a line put there.
    std::size_t hyphenBytes(std::string_view before, std::string_view after) const;

    Gap gap = Gap::None;
    Gap wrap = Gap::None; ///< It and the blanks around it are no gap within Chinese or Japanese.
    bool hasBlanks = false;
    bool partsWords = false; ///< A space if a letter or digit follows.
    bool partsDigits = false; ///< A space between two digits.
    bool isGlued = false; ///< No gap short of a paragraph counts.
    bool isInWord = false; ///< The same, and a hyphen may go.
    bool followsPhrase = false;
    bool followsSentence = false;
    bool startsSentence = false;
};

} // namespace gramscope::ingest
