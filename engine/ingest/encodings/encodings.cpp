#include "engine/ingest/encodings/encodings.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/codepages.h"
#include "engine/ingest/encodings/converter.h"
#include "engine/ingest/encodings/oddness.h"

#include <re2/re2.h>
#include <simdjson.h>

using namespace std::string_view_literals;

namespace gramscope::ingest {

std::optional<ByteOrderMark> byteOrderMark(std::string_view head)
{
    static constexpr ByteOrderMark Marks[] = {{"\xef\xbb\xbf", "UTF-8"},
                                              {"\xff\xfe\0\0"sv, "UTF-32LE"},
                                              {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                              {"\xff\xfe", "UTF-16LE"},
                                              {"\xfe\xff", "UTF-16BE"}};
    for (const ByteOrderMark &mark : Marks) {
        if (head.starts_with(mark.bytes))
            return mark;
    }
    return std::nullopt;
}

bool hasManyControls(std::string_view head)
{
    // Overstriking, the shifts and escapes of ISO 2022, DOS's end mark and the marks around CHAT's times
    // belong to text.
    const auto isControl = [](unsigned char byte) {
        return byte < 0x08 || (byte > 0x0f && byte < 0x20 && byte != 0x15 && byte != 0x1a && byte != 0x1b);
    };
    const auto controls = std::size_t(std::ranges::count_if(head, isControl));
    return controls * (controls > 2 ? 50 : 10) > head.size();
}

std::string wideEncoding(std::string_view head)
{
    // In an alphabet, every other byte is below 0x20. Chinese has fewer such bytes, but is never valid UTF-8.
    const auto low = std::size_t(std::ranges::count_if(head, [](unsigned char byte) { return byte < 0x20; }));
    const auto high =
        std::size_t(std::ranges::count_if(head, [](char byte) { return !text::isAscii(byte); }));
    const bool hasControls = hasManyControls(head) || contains(head, "\0"sv);
    if (5 * low >= 2 * head.size() ? !hasControls && !contains(head, "\x0e")
                                   : !hasControls || 10 * high < head.size() || isUtf8(head))
        return {};

    std::string best;
    std::ptrdiff_t bestScore = 0;
    for (const char *encoding : {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
        const std::string text = Converter::convertAll(encoding, head);
        const auto length = std::ptrdiff_t(text::characterCount(text));
        const auto odd = std::ptrdiff_t(oddness(text));
        // Latin letters in the wrong byte order are Chinese, so ASCII breaks the tie.
        const std::ptrdiff_t ascii = std::ranges::count_if(text, [](char c) { return text::isAscii(c); });
        const std::ptrdiff_t score = length + ascii - 5 * odd;
        const bool hasNul = contains(text, "\0"sv);
        if (score > bestScore && 5 * odd < length && !hasNul && (ascii > 0 || length >= 8)) {
            best = encoding;
            bestScore = score;
        }
    }
    return best;
}

bool readsAsText(const std::string &encoding, std::string_view head)
{
    constexpr std::size_t Allowance = 8;
    const std::string text = Converter::convertAll(encoding, head);
    return 2 * oddness(text) <= text::characterCount(text) + Allowance;
}

std::string sevenBitEncoding(std::string_view head)
{
    if (!(contains(head, "\x1b$") || (contains(head, "~{") && contains(head, "~}"))) || !text::isAscii(head))
        return {};
    const std::string encoding = askUchardet(head);
    const bool shifts = encoding.starts_with("ISO-2022") || encoding.starts_with("HZ");
    if (!shifts || !Converter::knows(encoding))
        return {};
    const std::string text = Converter::convertAll(encoding, head);
    return oddness(text) * 100 <= text::characterCount(text) ? encoding : std::string();
}

std::string declaredEncoding(std::string_view head)
{
    // What stands in a comment or a script declares nothing, and nor does a page's description.
    static const RE2 declaration(
        R"((?is)<!--.*?(?:-->|$)|<script(?:\s[^>]*[^/>])?>.*?(?:</script|$)|<meta\s+name\s*=\s*["']?(?:description|keywords)[^>]*>)"
        R"(|(?:^\s*<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?\s*([\w.:-]+))",
        RE2::Latin1);
    if (!trimmed(head).starts_with('<'))
        return {};
    re2::StringPiece rest(head.data(), head.size());
    std::string encoding;
    while (!Converter::knows(encoding)) {
        if (!RE2::FindAndConsume(&rest, declaration, &encoding))
            return {};
    }
    // The declaration was legible as ASCII, which it would not be in UTF-16.
    return Converter::convertAll(encoding, "<?xml") == "<?xml" ? encoding : std::string();
}

bool isUtf8(std::string_view bytes)
{
    return bytes.empty() || simdjson::validate_utf8(bytes.data(), bytes.size());
}

Utf8Census::Utf8Census(std::string_view bytes)
{
    for (std::size_t at = 0; (at += text::asciiPrefix(bytes.substr(at))) < bytes.size();) {
        const std::uint64_t badBefore = badBytes;
        while (at < bytes.size() && !text::isAscii(bytes[at])) {
            const std::size_t start = at;
            text::nextCharacter(bytes, at);
            ++(at - start > 1 ? characters : badBytes);
        }
        ++(badBytes == badBefore ? goodRuns : badRuns);
    }
}

std::string decodedName(std::string_view bytes)
{
    return isUtf8(bytes) ? std::string(bytes) : guessedName(bytes);
}

} // namespace gramscope::ingest
