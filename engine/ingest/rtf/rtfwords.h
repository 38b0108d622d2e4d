#pragma once

#include "engine/ingest/reading/prose.h"

// What the control words of RTF do to the text.

namespace gramscope::ingest {

/// Where the characters of a group go.
enum class RtfDestination {
    Body,
    Aside, ///< A footnote or text box: it goes to the end, so as not to break its sentence.
    Wrapper, ///< Nowhere, but a group inside it may have text.
    Revealed, ///< Text again, inside a wrapper.
    Ignored, ///< Nowhere, with all that is inside.
    Fonts,
    Information,
    Title,
    Author,
    Created,
};

/// Absent for a word that opens none, within a group that goes to `outer`.
std::optional<RtfDestination> rtfDestination(std::string_view word, RtfDestination outer);
Prose::Gap rtfGap(std::string_view word);
/// The character that a word such as \emdash stands for, or else nothing.
std::string_view rtfSign(std::string_view word);

} // namespace gramscope::ingest
