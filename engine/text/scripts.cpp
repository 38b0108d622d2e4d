#include "engine/text/scripts.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

namespace gramscope::text {

bool isOfUnspacedWriting(char32_t character)
{
    if (character < 0x1100)
        return false;
    // Korean and emoji are as wide, but have spaces.
    const auto code = UChar32(character);
    const int width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
    return (width == U_EA_WIDE || width == U_EA_FULLWIDTH || width == U_EA_HALFWIDTH)
           && u_getIntPropertyValue(code, UCHAR_SCRIPT) != USCRIPT_HANGUL
           && !u_hasBinaryProperty(code, UCHAR_EMOJI_PRESENTATION);
}

} // namespace gramscope::text
