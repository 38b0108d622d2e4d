#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gramscope::text {

/// How the dotted and dotless I fold. The numbers are stored.
enum class Folding : std::uint32_t {
    Unicode, ///< İ is an i with a second dot, as in format 1.
    DottedI, ///< İ is i.
    Turkic, ///< İ is i, and I is ı.
};

/// A word of normalised text as the vocabulary spells it: with ' for ’, and without soft hyphens, direction
/// marks and the line breaks of wrapped text. The result is `word` itself where nothing changes, and
/// otherwise lies in `buffer`.
std::string_view spelling(std::string_view word, std::string &buffer);

/// The form under which words are the same: spelt so, fully case-folded (ß is ss), and in NFC.
std::string foldWord(std::string_view word, Folding folding);

/// Simple case folding, a character for a character. It may change the length in UTF-8 (ſ, K, Ⱥ).
char32_t foldCharacter(char32_t character, Folding folding);

/// Whether it folds to another character, or another to it.
bool hasCase(char32_t character);

/// Whether it folds otherwise than libraries that follow Unicode's default have it.
constexpr bool foldsSpecially(char32_t character, Folding folding)
{
    return character == U'İ' ? folding != Folding::Unicode : character == 'I' && folding == Folding::Turkic;
}

} // namespace gramscope::text
