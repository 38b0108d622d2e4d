#include "engine/ingest/encodings/converter.h"

#include "engine/text/utf8.h"

#include <unicode/ucnv.h>
#include <unicode/ucnv_cb.h>

#include <algorithm>
#include <stdexcept>

namespace gramscope::ingest {

namespace {

void replaceAndCount(const void *counter, UConverterToUnicodeArgs *arguments, const char *,
                     std::int32_t length, UConverterCallbackReason reason, UErrorCode *status)
{
    if (reason > UCNV_IRREGULAR)
        return;
    *static_cast<std::uint64_t *>(const_cast<void *>(counter)) += std::uint64_t(std::max(length, 1));
    *status = U_ZERO_ERROR;
    ucnv_cbToUWriteUChars(arguments, u"\ufffd", 1, 0, status);
}

/// UTF-7 and the like can yield half a surrogate pair, which fails only on its way into UTF-8.
void replaceHalfAndCount(const void *counter, UConverterFromUnicodeArgs *arguments, const UChar *,
                         std::int32_t, UChar32, UConverterCallbackReason reason, UErrorCode *status)
{
    if (reason > UCNV_IRREGULAR)
        return;
    *static_cast<std::uint64_t *>(const_cast<void *>(counter)) += sizeof(UChar);
    *status = U_ZERO_ERROR;
    ucnv_cbFromUWriteSub(arguments, 0, status);
}

/// ICU has many aliases for an encoding, and ignores case and punctuation in each.
bool namesSameEncoding(const char *one, const char *other)
{
    UErrorCode status = U_ZERO_ERROR;
    const char *oneKnown = ucnv_getAlias(one, 0, &status);
    const char *otherKnown = ucnv_getAlias(other, 0, &status);
    return oneKnown && otherKnown ? std::string_view(oneKnown) == otherKnown
                                  : ucnv_compareNames(one, other) == 0;
}

/// As in browsers, an old standard stands for the wider set that files under its name really use.
std::string icuName(const std::string &encoding)
{
    static constexpr std::pair<const char *, const char *> Aliases[] = {
        {"ISO-8859-1", "windows-1252"},
        {"US-ASCII", "windows-1252"},
        {"ISO-8859-9", "windows-1254"},
        {"ISO-8859-11", "windows-874"},
        {"ISO-8859-8-I", "ISO-8859-8"},
        {"EUC-KR", "windows-949"},
        {"UHC", "windows-949"},
        {"cp949", "windows-949"},
        {"GB2312", "GB18030"},
        {"GBK", "GB18030"},
        {"x-gbk", "GB18030"},
        {"Big5", "Big5-HKSCS"},
        {"cn-big5", "Big5-HKSCS"},
        {"mac-cyrillic", "x-mac-cyrillic"},
        {"mac-centraleurope", "x-mac-ce"},
    };
    for (const auto &[narrow, wide] : Aliases) {
        if (namesSameEncoding(encoding.c_str(), narrow))
            return wide;
    }
    return encoding;
}

/// ICU is built without ISO-8859-16.
bool isLatin10(const std::string &encoding)
{
    const auto isNamed = [&](const char *name) { return ucnv_compareNames(encoding.c_str(), name) == 0; };
    return std::ranges::any_of(std::array{"ISO-8859-16", "ISO_8859-16:2001", "iso-ir-226", "latin10", "l10"},
                               isNamed);
}

void appendLatin10(std::string_view bytes, std::string &out)
{
    constexpr unsigned char FirstOwn = 0xa0;
    constexpr std::u32string_view Own = U"\u00a0ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸż"
                                        U"ÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚß"
                                        U"àáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";
    static_assert(FirstOwn + Own.size() == 0x100);
    for (const unsigned char byte : bytes)
        text::appendCharacter(out, byte < FirstOwn ? byte : Own[byte - FirstOwn]);
}

} // namespace

Converter::Handle Converter::open(const std::string &encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    // ICU takes an empty name for the system's encoding.
    return {encoding.empty() ? nullptr : ucnv_open(icuName(encoding).c_str(), &status), ucnv_close};
}

bool Converter::knows(const std::string &encoding)
{
    return isLatin10(encoding) || open(encoding) != nullptr;
}

std::string Converter::identity(const std::string &encoding)
{
    if (isLatin10(encoding))
        return "ISO-8859-16";
    UErrorCode status = U_ZERO_ERROR;
    const Handle handle = open(encoding);
    return handle ? ucnv_getName(handle.get(), &status) : "";
}

std::string Converter::convertAll(const std::string &encoding, std::string_view bytes)
{
    std::string converted;
    Converter(encoding).convert(bytes, true, converted);
    return converted;
}

Converter::Converter(const std::string &encoding)
    : m_isLatin10(isLatin10(encoding))
    , m_from(open(encoding))
    , m_to(open("UTF-8"))
{
    if (m_isLatin10)
        return;
    if (!m_from || !m_to)
        throw std::runtime_error("ICU has no converter for " + encoding);
    UErrorCode status = U_ZERO_ERROR;
    ucnv_setToUCallBack(m_from.get(), replaceAndCount, &m_replacements, nullptr, nullptr, &status);
    ucnv_setFromUCallBack(m_to.get(), replaceHalfAndCount, &m_replacements, nullptr, nullptr, &status);
}

void Converter::convert(std::string_view bytes, bool last, std::string &out)
{
    if (m_isLatin10)
        return appendLatin10(bytes, out);
    const char *from = bytes.empty() ? "" : bytes.data(); // ICU refuses a null pointer.
    const char *const fromEnd = from + bytes.size();
    UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
    while (status == U_BUFFER_OVERFLOW_ERROR) {
        status = U_ZERO_ERROR;
        const std::size_t used = out.size();
        out.resize(used + 2 * bytes.size() + 64);
        char *to = out.data() + used;
        ucnv_convertEx(m_to.get(), m_from.get(), &to, out.data() + out.size(), &from, fromEnd, m_pivot.data(),
                       &m_pivotRead, &m_pivotWritten, m_pivot.data() + m_pivot.size(), false, last, &status);
        out.resize(std::size_t(to - out.data()));
    }
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));
}

} // namespace gramscope::ingest
