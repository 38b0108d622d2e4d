#include "engine/ingest/oddness.h"

#include "engine/ingest/strings.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

namespace gramscope::ingest {

namespace {

bool isLetterOrMark(char32_t character)
{
    return U_GET_GC_MASK(UChar32(character)) & (U_GC_L_MASK | U_GC_M_MASK);
}

bool isNeverWritten(char32_t character)
{
    if (character < 0x80)
        return character < 0x20 && !isBlank(char(character));
    const bool drawsBoxes = character >= 0x2500 && character < 0x25a0;
    const bool halfWidthKana = character >= 0xff61 && character < 0xffa0;
    return character == text::ReplacementCharacter || drawsBoxes || halfWidthKana
           || (U_GET_GC_MASK(UChar32(character)) & (U_GC_CC_MASK | U_GC_CN_MASK | U_GC_CO_MASK));
}

/// Japanese mixes its three scripts within a word, so they count as one.
UScriptCode scriptOf(char32_t character)
{
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script = uscript_getScript(UChar32(character), &status);
    return script == USCRIPT_HIRAGANA || script == USCRIPT_KATAKANA ? USCRIPT_HAN : script;
}

bool isOddPair(char32_t before, char32_t letter)
{
    const UScriptCode first = scriptOf(before);
    const UScriptCode second = scriptOf(letter);
    if (first > USCRIPT_INHERITED && second > USCRIPT_INHERITED && first != second)
        return true;
    return u_islower(UChar32(before)) && u_isupper(UChar32(letter));
}

bool isOddBesideLetter(char32_t character)
{
    constexpr std::u32string_view Usual = U"°®™©€£¥²³´×№";
    return Usual.find(character) == Usual.npos
           && (U_GET_GC_MASK(UChar32(character)) & (U_GC_S_MASK | U_GC_NO_MASK));
}

bool isOddWithinWord(char32_t character)
{
    constexpr std::u32string_view Usual = U"’‘´·–—…\u00ad\u00a0\u200c\u200d־׳״،";
    return character < 0x3000 && Usual.find(character) == Usual.npos;
}

bool isAccentedLatin(char32_t character)
{
    return character >= 0xc0 && character < 0x250;
}

} // namespace

std::size_t oddness(std::string_view utf8)
{
    std::size_t odd = 0;
    std::size_t accentedRun = 0;
    char32_t before = ' ';
    char32_t current = ' ';
    for (std::size_t at = 0; at <= utf8.size();) {
        const char32_t after = at < utf8.size() ? text::nextCharacter(utf8, at) : (++at, U' ');
        accentedRun = isAccentedLatin(current) ? accentedRun + 1 : 0;
        if (isNeverWritten(current)) {
            odd += 2;
        } else if (current < 0x80 && before < 0x80) {
            // ASCII reads the same in every candidate.
        } else if (isLetterOrMark(current)) {
            odd += accentedRun > 3 || (isLetterOrMark(before) && isOddPair(before, current));
        } else if (current >= 0x80) {
            const int letters = isLetterOrMark(before) + isLetterOrMark(after);
            const bool spaced = scriptOf(before) != USCRIPT_HAN;
            odd += (letters > 0 && isOddBesideLetter(current))
                   || (letters == 2 && spaced && isOddWithinWord(current));
        }
        before = current;
        current = after;
    }
    return odd;
}

} // namespace gramscope::ingest
