#include "engine/text/folding.h"

#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

#include <unicode/bytestream.h>
#include <unicode/casemap.h>
#include <unicode/uchar.h>

#include <stdexcept>

namespace gramscope::text {

std::string_view spelling(std::string_view word, std::string &buffer)
{
    constexpr std::string_view CurlyApostrophe = "’";
    if (isAscii(word) || word.find(CurlyApostrophe) == word.npos)
        return word;
    buffer.clear();
    for (std::size_t at = 0; (at = word.find(CurlyApostrophe)) != word.npos;) {
        buffer.append(word.substr(0, at)).push_back('\'');
        word.remove_prefix(at + CurlyApostrophe.size());
    }
    return buffer.append(word);
}

std::string foldWord(std::string_view word)
{
    std::string folded;
    if (isAscii(word)) {
        folded = word;
        std::transform(folded.begin(), folded.end(), folded.begin(), asciiLower);
        return folded;
    }
    std::string buffer;
    word = spelling(word, buffer);
    icu::StringByteSink sink(&folded);
    UErrorCode status = U_ZERO_ERROR;
    icu::CaseMap::utf8Fold(U_FOLD_CASE_DEFAULT, {word.data(), std::int32_t(word.size())}, sink, nullptr,
                           status);
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));

    // Folding can decompose: ǰ becomes j and a caron.
    std::string composed;
    appendComposed(composed, folded);
    return composed;
}

char32_t foldCharacter(char32_t character)
{
    if (character < 0x80)
        return char32_t(asciiLower(char(character)));
    return char32_t(u_foldCase(UChar32(character), U_FOLD_CASE_DEFAULT));
}

} // namespace gramscope::text
