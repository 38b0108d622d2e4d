#include "engine/text/folding.h"

#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/uchar.h>

#include <stdexcept>

namespace gramscope::text {

namespace {

/// Marks for line breaking and text direction. The joiners U+200C and U+200D are part of a spelling.
bool isLayoutMark(char32_t character)
{
    return character == '\n' || character == U'\u00ad' || character == U'\u2060' || character == U'\ufeff'
           || (character >= U'\u061c' && u_hasBinaryProperty(UChar32(character), UCHAR_BIDI_CONTROL));
}

} // namespace

std::string_view spelling(std::string_view word, std::string &buffer)
{
    // Every character that changes starts with one of these bytes.
    if (isAscii(word) || word.find_first_of("\n\xc2\xd8\xe2\xef") == word.npos)
        return word;
    buffer.clear();
    for (std::size_t at = 0; at < word.size();) {
        const char32_t character = nextCharacter(word, at);
        if (!isLayoutMark(character))
            appendCharacter(buffer, character == U'’' ? U'\'' : character);
    }
    return buffer.empty() || buffer == word ? word : buffer;
}

std::string foldWord(std::string_view word, Folding folding)
{
    std::string folded;
    if (isAscii(word) && (folding != Folding::Turkic || word.find('I') == word.npos)) {
        folded = word;
        std::transform(folded.begin(), folded.end(), folded.begin(), asciiLower);
        return folded;
    }
    std::string buffer;
    word = spelling(word, buffer);
    icu::StringByteSink sink(&folded);
    UErrorCode status = U_ZERO_ERROR;
    icu::CaseMap::utf8Fold(folding == Folding::Turkic ? U_FOLD_CASE_EXCLUDE_SPECIAL_I : U_FOLD_CASE_DEFAULT,
                           {word.data(), std::int32_t(word.size())}, sink, nullptr, status);
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));

    // Other programs leave this second dot behind too, when they put İ in lower case.
    constexpr std::string_view TwiceDotted = "i\u0307";
    for (std::size_t at = 0;
         folding != Folding::Unicode && (at = folded.find(TwiceDotted, at)) != folded.npos;)
        folded.erase(++at, TwiceDotted.size() - 1);

    // Folding can decompose: ǰ becomes j and a caron.
    std::string composed;
    appendComposed(composed, folded);
    return composed;
}

char32_t foldCharacter(char32_t character, Folding folding)
{
    if (foldsSpecially(character, folding))
        return character == 'I' ? U'ı' : U'i';
    if (character < 0x80)
        return char32_t(asciiLower(char(character)));
    return char32_t(u_foldCase(UChar32(character), U_FOLD_CASE_DEFAULT));
}

bool hasCase(char32_t character)
{
    return u_hasBinaryProperty(UChar32(character), UCHAR_CASE_SENSITIVE);
}

} // namespace gramscope::text
