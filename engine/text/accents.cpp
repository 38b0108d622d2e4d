#include "engine/text/accents.h"

#include "engine/text/utf8.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <array>

namespace gramscope::text {

namespace {

/// No later letter of these scripts is composed.
constexpr char32_t EndOfComposedLetters = 0x2000;

bool isAccent(char32_t character)
{
    constexpr std::pair<char32_t, char32_t> Blocks[] = {
        // On letters of several scripts.
        {0x0300, 0x036f},
        {0x0483, 0x0487},
        {0x1ab0, 0x1aff},
        {0x1dc0, 0x1dff},
        // Hebrew.
        {0x0591, 0x05c7},
        // Arabic, but no hamza.
        {0x0610, 0x061a},
        {0x064b, 0x0652},
        {0x0656, 0x065f},
        {0x0670, 0x0670},
        {0x06d6, 0x06ed},
    };
    constexpr char32_t Tatweel = 0x0640;
    const auto holdsIt = [&](const auto &block) {
        return block.first <= character && character <= block.second;
    };
    return character == Tatweel
           || (std::ranges::any_of(Blocks, holdsIt) && u_charType(UChar32(character)) == U_NON_SPACING_MARK);
}

char32_t baseOf(char32_t character)
{
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script = uscript_getScript(UChar32(character), &status);
    if (!u_isalpha(UChar32(character))
        || (script != USCRIPT_LATIN && script != USCRIPT_GREEK && script != USCRIPT_CYRILLIC))
        return character;
    icu::UnicodeString parts;
    if (icu::Normalizer2::getNFDInstance(status)->getDecomposition(UChar32(character), parts))
        character = char32_t(parts.char32At(0));
    const std::size_t stroked = std::u32string_view(U"øØłŁđĐ").find(character);
    return stroked == std::u32string_view::npos ? character : U"oOlLdD"[stroked];
}

} // namespace

char32_t withoutAccent(char32_t character)
{
    if (character < 0xc0 || character >= EndOfComposedLetters)
        return character;
    static const auto table = [] {
        std::array<char32_t, EndOfComposedLetters> bare{};
        for (char32_t each = 0; each < bare.size(); ++each)
            bare[each] = isAccent(each) ? NoCharacter : baseOf(each);
        return bare;
    }();
    return table[character];
}

std::u32string_view accentedCharacters()
{
    static const std::u32string all = [] {
        std::u32string characters;
        for (char32_t each = 0; each < EndOfComposedLetters; ++each)
            characters.append(withoutAccent(each) != each, each);
        return characters;
    }();
    return all;
}

std::string withoutAccents(std::string_view text)
{
    std::string bare(text.substr(0, asciiPrefix(text)));
    for (std::size_t at = bare.size(); at < text.size();) {
        if (const char32_t character = withoutAccent(nextCharacter(text, at)); character != NoCharacter)
            appendCharacter(bare, character);
    }
    return bare;
}

bool hasAccents(std::string_view text)
{
    for (std::size_t at = asciiPrefix(text); at < text.size();) {
        if (const char32_t character = nextCharacter(text, at); withoutAccent(character) != character)
            return true;
    }
    return false;
}

} // namespace gramscope::text
