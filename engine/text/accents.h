#pragma once

#include <string>
#include <string_view>

/// The marks on Latin, Greek and Cyrillic letters, Hebrew and Arabic vowel points, and tatweel.
namespace gramscope::text {

/// What is left of a character that is nothing but an accent.
inline constexpr char32_t NoCharacter = 0x110000;

char32_t withoutAccent(char32_t character);
/// All characters that it changes.
std::u32string_view accentedCharacters();

std::string withoutAccents(std::string_view text);
bool hasAccents(std::string_view text);

} // namespace gramscope::text
