#pragma once

#include <string_view>

namespace gramscope::ingest {

/// Counts the marks that a wrong encoding leaves in a text: controls, unassigned characters, symbols
/// inside words, and words that change script or case half-way. It knows no language.
std::size_t oddness(std::string_view utf8);

/// Counts the Latin, Greek and Cyrillic letters outside the alphabet that fits the text best. A wrong code
/// page often gives letters that no one language has together.
std::size_t lettersOutsideAlphabet(std::string_view utf8);

} // namespace gramscope::ingest
