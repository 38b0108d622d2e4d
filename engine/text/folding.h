#pragma once

#include <string>
#include <string_view>

namespace gramscope::text {

/// A word of normalised text as the vocabulary spells it: with ' for ’, and without soft hyphens and
/// direction marks. The result is `word` itself where nothing changes, and otherwise lies in `buffer`.
std::string_view spelling(std::string_view word, std::string &buffer);

/// The form under which words are the same: spelt so, fully case-folded (ß is ss), and in NFC.
std::string foldWord(std::string_view word);

/// Simple case folding, a character for a character. It may change the length in UTF-8 (ſ, K, Ⱥ).
char32_t foldCharacter(char32_t character);

} // namespace gramscope::text
