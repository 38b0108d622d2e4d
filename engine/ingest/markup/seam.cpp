#include "engine/ingest/markup/seam.h"

#include "engine/ingest/base/strings.h"
#include "engine/text/scripts.h"

#include <unicode/uchar.h>

namespace gramscope::ingest {

namespace {

UChar32 firstCharacterOf(std::string_view text)
{
    std::size_t at = 0;
    return UChar32(text::nextCharacter(text, at));
}

UChar32 lastCharacterOf(std::string_view text)
{
    std::size_t at = text.size();
    return text.empty() ? 0 : UChar32(text::previousCharacter(text, at));
}

/// Chinese and Japanese share their quotation marks and dashes with others.
bool liesInUnspacedWriting(std::string_view before, std::string_view after)
{
    if (text::isAscii(before.back()) || text::isAscii(after.front()))
        return false;
    const UChar32 last = lastCharacterOf(before);
    const UChar32 first = firstCharacterOf(after);
    return text::isOfUnspacedWriting(char32_t(last))
               ? text::isOfUnspacedWriting(char32_t(first)) || u_ispunct(first)
               : text::isOfUnspacedWriting(char32_t(first)) && u_ispunct(last);
}

/// The length of the one of these signs that follows the last letter and ends the text.
std::size_t signAfterLetter(std::string_view text, std::initializer_list<std::string_view> signs)
{
    for (const std::string_view sign : signs) {
        if (text.ends_with(sign)) {
            const UChar32 last = lastCharacterOf(text.substr(0, text.size() - sign.size()));
            return U_GET_GC_MASK(last) & (U_GC_L_MASK | U_GC_M_MASK) ? sign.size() : 0;
        }
    }
    return 0;
}

/// These mean nothing else at the end of a printed line.
std::size_t breakSignBytes(const Seam &seam, std::string_view before)
{
    return seam.isInWord || seam.wrap == Seam::Gap::Line ? signAfterLetter(before, {"\u00ad", "¬"}) : 0;
}

} // namespace

Seam::Gap Seam::gapBetween(std::string_view before, std::string_view after) const
{
    if (gap == Gap::Paragraph)
        return gap;
    if (isGlued || isInWord || breakSignBytes(*this, before) > 0)
        return Gap::None;
    if (wrap != Gap::None)
        return liesInUnspacedWriting(before, after) ? gap : std::max(gap, wrap);
    const bool isSpaced =
        hasBlanks || (partsDigits && isDigit(before.back()) && isDigit(after.front()))
        || (partsWords && u_isalnum(firstCharacterOf(after)) && !liesInUnspacedWriting(before, after));
    return isSpaced ? std::max(gap, Gap::Space) : gap;
}

std::size_t Seam::hyphenBytes(std::string_view before, std::string_view after) const
{
    if (gap == Gap::Paragraph)
        return 0;
    if (const std::size_t bytes = breakSignBytes(*this, before); bytes > 0 || !isInWord)
        return bytes;
    // A compound such as Anglo-Saxon keeps its own.
    const std::size_t bytes = signAfterLetter(before, {"-", "\u2010", "\u2011", "⸗", "="});
    const UChar32 next = firstCharacterOf(after);
    const bool startsAnew =
        u_isdigit(next)
        || (u_isupper(next) && !u_isupper(lastCharacterOf(before.substr(0, before.size() - bytes))));
    return startsAnew ? 0 : bytes;
}

} // namespace gramscope::ingest
