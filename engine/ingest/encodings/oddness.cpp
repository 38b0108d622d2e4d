#include "engine/ingest/encodings/oddness.h"

#include "engine/ingest/base/strings.h"

#include <unicode/uchar.h>
#include <unicode/ulocdata.h>
#include <unicode/uscript.h>

#include <map>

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

bool changesScript(char32_t before, char32_t letter)
{
    const UScriptCode first = scriptOf(before);
    const UScriptCode second = scriptOf(letter);
    // Arabic vowel signs have no script of their own.
    if (first == USCRIPT_LATIN && second == USCRIPT_INHERITED)
        return uscript_hasScript(UChar32(letter), USCRIPT_ARABIC);
    return first > USCRIPT_INHERITED && second > USCRIPT_INHERITED && first != second;
}

bool isOddBesideLetter(char32_t character)
{
    constexpr std::u32string_view Usual = U"°®™©€£¥²³´×№";
    return Usual.find(character) == Usual.npos
           && (character == U'‡' || (U_GET_GC_MASK(UChar32(character)) & (U_GC_S_MASK | U_GC_NO_MASK)));
}

bool isOddWithinWord(char32_t character)
{
    constexpr std::u32string_view Usual = U"’‘´·–—…\u00ad\u00a0\u200c\u200d־׳״";
    return character < 0x3000 && Usual.find(character) == Usual.npos;
}

bool isAccentedLatin(char32_t character)
{
    return character >= 0xc0 && character < 0x250;
}

/// The languages that code pages were made for.
std::vector<icu::LocalUSetPointer> loadAlphabets()
{
    std::vector<icu::LocalUSetPointer> alphabets;
    std::string_view languages = "fr de es pt it ca nl da sv fi is fo ga gd br sq pl cs sk hu ro hr sl hsb "
                                 "tr lt lv et mt eo ru uk be bg sr mk el";
    while (!languages.empty()) {
        UErrorCode status = U_ZERO_ERROR;
        const icu::LocalULocaleDataPointer data(
            ulocdata_open(std::string(takeUntil(languages, ' ')).c_str(), &status));
        icu::LocalUSetPointer letters(
            ulocdata_getExemplarSet(data.getAlias(), nullptr, 0, ULOCDATA_ES_STANDARD, &status));
        if (U_FAILURE(status))
            continue;
        // Code pages have Romanian's comma below only as a cedilla.
        if (uset_contains(letters.getAlias(), U'ț'))
            uset_addAllCodePoints(letters.getAlias(), u"şţ", -1);
        uset_freeze(letters.getAlias());
        alphabets.push_back(std::move(letters));
    }
    return alphabets;
}

} // namespace

std::size_t lettersOutsideAlphabet(std::string_view utf8)
{
    std::map<UChar32, std::size_t> letters;
    for (std::size_t at = 0; (at += text::asciiPrefix(utf8.substr(at))) < utf8.size();) {
        const auto character = UChar32(text::nextCharacter(utf8, at));
        if (character >= 0xc0 && character < 0x500 && u_isalpha(character))
            ++letters[u_tolower(character)];
    }
    static const std::vector<icu::LocalUSetPointer> alphabets = loadAlphabets();
    std::size_t fewest = utf8.size();
    for (const icu::LocalUSetPointer &alphabet : alphabets) {
        std::size_t outside = 0;
        for (const auto &[letter, count] : letters)
            outside += uset_contains(alphabet.getAlias(), letter) ? 0 : count;
        fewest = std::min(fewest, outside);
    }
    return fewest;
}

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
            odd += accentedRun > 3 ? 2 : u_islower(UChar32(before)) && u_isupper(UChar32(current));
            odd += isLetterOrMark(before) && changesScript(before, current) ? 2 : 0;
        } else if (current < 0x80) {
            // Fonts for alphabets that no code page has put their own letters in the place of digits.
            odd += isDigit(char(current)) && u_islower(UChar32(before)) && after >= 0x80
                   && u_islower(UChar32(after));
        } else {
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
