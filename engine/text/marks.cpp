#include "engine/text/marks.h"

#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"

#include <unicode/uchar.h>

namespace gramscope::text {

namespace {

bool isVisible(char32_t character)
{
    if (character < 0x80)
        return character > ' ' && character < 0x7f;
    return (U_GET_GC_MASK(UChar32(character)) & (U_GC_Z_MASK | U_GC_CC_MASK | U_GC_CF_MASK)) == 0;
}

bool isFlagLetter(char32_t character)
{
    return character >= 0x1f1e6 && character <= 0x1f1ff;
}

/// The end of the mark whose first character ends at `at`.
std::size_t endOfMark(std::string_view text, char32_t first, std::size_t at)
{
    constexpr char32_t Joiner = 0x200d;
    const std::size_t start = at;
    for (char32_t last = first; at < text.size() && !isAscii(text[at]) && at - start < MaxWordBytes / 2;) {
        std::size_t next = at;
        const char32_t character = nextCharacter(text, next);
        const bool belongs = character == Joiner || (last == Joiner && isVisible(character))
                             || (at == start && isFlagLetter(first) && isFlagLetter(character))
                             || u_getIntPropertyValue(UChar32(character), UCHAR_WORD_BREAK) == U_WB_EXTEND;
        if (!belongs)
            break;
        last = character;
        at = next;
    }
    return at;
}

} // namespace

void splitMarks(std::string_view text, std::vector<std::string_view> &marks)
{
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        if (const char32_t character = nextCharacter(text, at); isVisible(character)) {
            at = endOfMark(text, character, at);
            marks.emplace_back(text.data() + start, at - start);
        }
    }
}

bool canOpen(std::string_view mark)
{
    std::size_t at = 0;
    const char32_t character = nextCharacter(mark, at);
    return character == U'¿' || character == U'¡'
           || (U_GET_GC_MASK(UChar32(character)) & (U_GC_PS_MASK | U_GC_PI_MASK)) != 0;
}

} // namespace gramscope::text
