#include "engine/text/sentences.h"

#include "engine/text/utf8.h"

#include <unicode/uchar.h>

#include <array>

namespace gramscope::text {

namespace {

bool isLetterOrDigit(char32_t character)
{
    if (character < 0x80)
        return (character >= '0' && character <= '9')
               || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
    return U_GET_GC_MASK(UChar32(character)) & (U_GC_L_MASK | U_GC_N_MASK | U_GC_M_MASK);
}

bool isSentenceSpace(char32_t character)
{
    return character == ' ' || character == '\t' || character == '\n' || character == U'\u00a0';
}

bool isTerminator(char32_t character)
{
    if (character < 0x80)
        return character == '.' || character == '!' || character == '?';
    return u_hasBinaryProperty(UChar32(character), UCHAR_S_TERM);
}

/// Georgian letters count as lower case in Unicode, but no sentence starts with a capital.
bool lacksCapital(char32_t character, int rules)
{
    return rules >= 2 && character >= U'ა' && character <= U'ჿ';
}

bool endsWithAbbreviation(std::string_view text, int rules)
{
    static constexpr std::array<std::string_view, 14> Titles{"Mr",   "Mrs", "Ms",  "Dr", "Prof", "St",  "Rev",
                                                             "Capt", "Col", "Gen", "Sr", "Sra",  "Mme", "vs"};
    std::size_t start = text.size();
    for (std::size_t at = start;
         at > 0 && text.size() - start < 8 && isLetterOrDigit(previousCharacter(text, at));)
        start = at;
    const std::string_view word = text.substr(start);
    if (std::size_t at = 0; characterCount(word) == 1) {
        const char32_t letter = nextCharacter(word, at);
        return (letter != 'I' && u_isupper(UChar32(letter))) || lacksCapital(letter, rules);
    }
    return std::find(Titles.begin(), Titles.end(), word) != Titles.end();
}

} // namespace

bool followsSentenceEnd(std::string_view document, std::size_t wordStart, int rules)
{
    // Bounded, so that text without letters is not read again for each of its words.
    constexpr std::size_t LongestGap = 256;

    bool sawSpace = false;
    bool onBlankLine = false;
    bool terminated = false;
    for (std::size_t at = wordStart; at > 0 && wordStart - at < LongestGap;) {
        const char32_t character = previousCharacter(document, at);
        if (isLetterOrDigit(character))
            break;
        if ((character == '\n' && onBlankLine) || character == U'\u2029')
            return true;
        const bool space = isSentenceSpace(character);
        onBlankLine = character == '\n' || (onBlankLine && space);
        sawSpace |= space;
        if (isTerminator(character))
            terminated |=
                character != '.' || (sawSpace && !endsWithAbbreviation(document.substr(0, at), rules));
    }
    if (!terminated)
        return false;
    const char32_t first = nextCharacter(document, wordStart);
    return isLetterOrDigit(first) && (!u_islower(UChar32(first)) || lacksCapital(first, rules));
}

bool followsParagraphEnd(std::string_view document, std::size_t tokenStart)
{
    int lineBreaks = 0;
    for (std::size_t at = tokenStart; at > 0 && lineBreaks < 2;) {
        const char32_t character = previousCharacter(document, at);
        if (character == U'\u2029')
            return true;
        if (!isSentenceSpace(character))
            break;
        lineBreaks += character == '\n';
    }
    return lineBreaks == 2;
}

} // namespace gramscope::text
