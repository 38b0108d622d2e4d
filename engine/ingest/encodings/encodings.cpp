#include "engine/ingest/encodings/encodings.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/converter.h"
#include "engine/ingest/encodings/oddness.h"

#include <re2/re2.h>
#include <simdjson.h>
#include <uchardet.h>
#include <unicode/ucsdet.h>

using namespace std::string_view_literals;

namespace gramscope::ingest {

namespace {

std::string askUchardet(std::string_view bytes)
{
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    if (uchardet_handle_data(detector.get(), bytes.data(), bytes.size()) != 0)
        throw std::bad_alloc();
    uchardet_data_end(detector.get());
    const std::string encoding = uchardet_get_charset(detector.get());
    return encoding.starts_with("WINDOWS") ? lowered(encoding) : encoding;
}

struct Opinion
{
    std::string encoding;
    int confidence = 0; ///< Out of 100.
};

Opinion askIcu(std::string_view bytes)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), bytes.data(), std::int32_t(bytes.size()), &status);
    const UCharsetMatch *match = ucsdet_detect(detector.getAlias(), &status);
    if (!match || U_FAILURE(status))
        return {};
    return {ucsdet_getName(match, &status), ucsdet_getConfidence(match, &status)};
}

/// The stretches that hold other bytes than ASCII, with enough around them to show the language.
std::string tellingParts(std::string_view bytes)
{
    constexpr std::size_t Enough = 16 << 10;
    constexpr std::size_t Context = 200;
    std::string parts;
    for (std::size_t at = 0; parts.size() < Enough;) {
        const std::size_t found = at + text::asciiPrefix(bytes.substr(at));
        if (found == bytes.size())
            break;
        const std::size_t start = std::max(at, found - std::min(found, Context));
        at = std::min(found + Context, bytes.size());
        // A byte below '0' is never the second of a character.
        for (const std::size_t limit = std::min(at + Enough, bytes.size());
             at < limit && static_cast<unsigned char>(bytes[at]) >= '0';)
            ++at;
        parts += bytes.substr(start, at - start);
    }
    return parts;
}

struct Rendering
{
    std::string encoding;
    std::string text;
    std::size_t oddness = std::size_t(-1);
};

/// The first of the candidates, unless a later one reads clearly better.
Rendering leastOdd(std::string_view bytes, const std::vector<std::string> &candidates, bool byAlphabet)
{
    Rendering best;
    for (const std::string &encoding : candidates) {
        if (!Converter::knows(encoding))
            continue;
        std::string text = Converter::convertAll(encoding, bytes);
        const std::size_t odd = oddness(text) + (byAlphabet ? lettersOutsideAlphabet(text) : 0);
        if (odd < best.oddness && odd <= best.oddness / 3)
            best = {encoding, std::move(text), odd};
        if (best.oddness == 0)
            break;
    }
    return best;
}

} // namespace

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
    // Overstriking, the shifts and escapes of ISO 2022, and DOS's end mark belong to text.
    const auto isControl = [](unsigned char byte) {
        return byte < 0x08 || (byte > 0x0f && byte < 0x20 && byte != 0x1a && byte != 0x1b);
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
    static const RE2 declaration(R"((?i)(?:^<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w.:-]+))",
                                 RE2::Latin1);
    head = trimmed(head);
    std::string encoding;
    if (!head.starts_with('<') || !RE2::PartialMatch(head, declaration, &encoding)
        || !Converter::knows(encoding))
        return {};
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

EncodingGuess guessCodePage(std::string_view bytes)
{
    const std::string sample = tellingParts(bytes);
    const auto evidence =
        std::size_t(std::ranges::count_if(sample, [](char c) { return !text::isAscii(c); }));
    const std::string first = askUchardet(sample);
    const Opinion second = askIcu(sample);

    const auto rendered = [&](const std::string &encoding) {
        return Converter::knows(encoding) ? Converter::convertAll(encoding, sample) : encoding;
    };
    // The detectors work by statistics, which a handful of letters cannot feed.
    constexpr std::size_t Handful = 12;
    constexpr int FairConfidence = 30;
    const bool agreed = evidence >= Handful && second.confidence >= FairConfidence
                        && rendered(first) == rendered(second.encoding);

    std::vector<std::string> candidates{agreed ? first : "", "windows-1252", first,          second.encoding,
                                        "windows-1250",      "windows-1251", "windows-1254", "windows-1257",
                                        "ISO-8859-2",        "macintosh",    "IBM850",       "KOI8-R",
                                        "windows-1253",      "windows-1255", "windows-1256", "Shift_JIS",
                                        "GB18030",           "Big5",         "EUC-KR"};
    std::erase_if(candidates, [](const std::string &name) { return name.starts_with("UTF"); });
    const Rendering best = leastOdd(sample, candidates, !agreed);
    return {best.encoding, !agreed || best.encoding != first || best.oddness * 100 > evidence};
}

std::string decodedName(std::string_view bytes)
{
    if (isUtf8(bytes))
        return std::string(bytes);
    return leastOdd(bytes, {"IBM437", "windows-1252", "IBM866", "Shift_JIS", "GB18030"}, true).text;
}

} // namespace gramscope::ingest
