#include "engine/ingest/encodings/codepages.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/converter.h"
#include "engine/ingest/encodings/legibility.h"
#include "engine/ingest/encodings/oddness.h"

#include <uchardet.h>
#include <unicode/ucsdet.h>

namespace gramscope::ingest {

namespace {

constexpr const char *Western = "windows-1252";

/// The commonest first.
constexpr const char *UsualCodePages[] = {
    "windows-1250", "windows-1251", "windows-1254", "windows-1257", "ISO-8859-2",   "macintosh",
    "IBM850",       "KOI8-R",       "windows-1253", "windows-1255", "windows-1256", "Shift_JIS",
    "GB18030",      "Big5",         "EUC-KR",       "IBM852",       "ISO-8859-16",  "ISO-8859-15",
    "EUC-JP",       "IBM866",       "ISO-8859-5",   "KOI8-U"};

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
    std::size_t strayLetters = 0; ///< Outside the alphabet that fits best.

    std::size_t faults() const { return oddness + strayLetters; }
};

Rendering render(const std::string &encoding, std::string_view bytes)
{
    std::string text = Converter::convertAll(encoding, bytes);
    const std::size_t odd = oddness(text);
    const std::size_t stray = lettersOutsideAlphabet(text);
    return {encoding, std::move(text), odd, stray};
}

/// The first of the candidates, unless a later one reads clearly better.
Rendering leastOdd(std::string_view bytes, const std::vector<std::string> &candidates, bool byAlphabet)
{
    const auto weigh = [&](const Rendering &one) { return byAlphabet ? one.faults() : one.oddness; };
    Rendering best;
    for (const std::string &encoding : candidates) {
        if (encoding.starts_with("UTF") || !Converter::knows(encoding))
            continue;
        Rendering next = render(encoding, bytes);
        if (weigh(next) <= weigh(best) / 3)
            best = std::move(next);
        if (weigh(best) == 0)
            break;
    }
    return best;
}

/// What there is to go by.
class Evidence
{
public:
    explicit Evidence(std::string_view bytes)
        : m_allBytes(bytes.size())
        , m_sample(tellingParts(bytes))
        , m_highBytes(std::size_t(std::ranges::count_if(m_sample, [](char c) { return !text::isAscii(c); })))
        , m_uchardet(askUchardet(m_sample))
        , m_icu(askIcu(m_sample))
    {
    }

    Rendering best() const
    {
        if (isCertain())
            return render(m_uchardet, m_sample);
        const std::string first = isOlderRomanian() ? "ISO-8859-2" : m_uchardet;
        const bool agreed = m_highBytes >= Handful && m_icu.confidence >= FairConfidence
                            && textIn(first) == textIn(m_icu.encoding);
        std::vector<std::string> candidates{agreed ? first : "", Western, first, m_icu.encoding};
        candidates.insert(candidates.end(), std::begin(UsualCodePages), std::end(UsualCodePages));
        return leastOdd(m_sample, candidates, !agreed);
    }

    bool bearsOut(const Rendering &guess) const
    {
        if (isCertain())
            return true;
        if (!looksLikeWriting(guess))
            return false;
        const bool hasUchardet = textIn(m_uchardet) == guess.text;
        const bool hasIcu = textIn(m_icu.encoding) == guess.text;
        if (textIn(Western) == guess.text)
            return bearsOutWestern(guess, hasIcu);
        if (m_highBytes < Handful)
            return false;
        if (hasUchardet && hasIcu)
            return true;
        if (hasRival(guess, m_uchardet))
            return false;
        // Whole alphabets look alike in each other's code pages, and only their statistics differ.
        const bool isWholeAlphabet = 3 * m_highBytes > m_sample.size();
        if (hasUchardet && isWholeAlphabet && m_highBytes >= Plenty)
            return true;
        return (hasUchardet || hasIcu || m_highBytes >= Plenty) && !hasRival(guess, Western)
               && !hasRival(guess, m_icu.encoding) && !hasUsualRival(guess);
    }

private:
    /// The detectors work by statistics, which a handful of letters cannot feed.
    static constexpr std::size_t Handful = 12;
    static constexpr std::size_t Plenty = 72;
    static constexpr int FairConfidence = 30;

    std::string textIn(const std::string &encoding) const
    {
        return Converter::knows(encoding) ? Converter::convertAll(encoding, m_sample) : encoding;
    }

    /// ICU is this sure only of Chinese, Japanese and Korean, whose bytes must keep to a pattern.
    bool isCertain() const
    {
        return m_icu.confidence == 100 && !m_uchardet.starts_with("UTF") && Converter::knows(m_uchardet)
               && textIn(m_uchardet) == textIn(m_icu.encoding);
    }

    /// uchardet takes all Romanian for ISO-8859-16, which only its quotation marks tell from the commoner
    /// page.
    bool isOlderRomanian() const
    {
        return m_uchardet == "ISO-8859-16" && hasRival(render(m_uchardet, m_sample), "ISO-8859-2");
    }

    /// Whether this encoding gives another text that has no more faults.
    bool hasRival(const Rendering &guess, const std::string &encoding) const
    {
        if (!Converter::knows(encoding))
            return false;
        const Rendering other = render(encoding, m_sample);
        return other.text != guess.text && other.faults() <= guess.faults();
    }

    bool hasUsualRival(const Rendering &guess) const
    {
        return std::ranges::any_of(UsualCodePages,
                                   [&](const char *encoding) { return hasRival(guess, encoding); });
    }

    bool looksLikeWriting(const Rendering &guess) const
    {
        Legibility words;
        words.add(guess.text);
        return 100 * guess.oddness <= m_highBytes && 20 * guess.strayLetters <= m_highBytes
               && !words.isGibberish();
    }

    /// Most files are in it, so it holds unless something speaks against it.
    bool bearsOutWestern(const Rendering &guess, bool hasIcu) const
    {
        // The languages of other code pages need their own letters in every line.
        constexpr std::size_t LongerThanLines = 300;
        if (m_allBytes <= LongerThanLines && m_highBytes < Handful)
            return false;
        if (m_highBytes == 1 || m_highBytes * LongerThanLines < m_sample.size())
            return true;
        return !hasRival(guess, m_icu.encoding)
               && (!hasRival(guess, m_uchardet) || (hasIcu && m_highBytes >= Plenty));
    }

    std::size_t m_allBytes;
    std::string m_sample;
    std::size_t m_highBytes;
    std::string m_uchardet;
    Opinion m_icu;
};

} // namespace

std::string askUchardet(std::string_view bytes)
{
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    if (uchardet_handle_data(detector.get(), bytes.data(), bytes.size()) != 0)
        throw std::bad_alloc();
    uchardet_data_end(detector.get());
    const std::string encoding = uchardet_get_charset(detector.get());
    return encoding.starts_with("WINDOWS") ? lowered(encoding) : encoding;
}

EncodingGuess guessCodePage(std::string_view bytes)
{
    const Evidence evidence(bytes);
    const Rendering best = evidence.best();
    return {best.encoding, !evidence.bearsOut(best)};
}

std::string guessedName(std::string_view bytes)
{
    return leastOdd(bytes, {"IBM437", "windows-1252", "IBM866", "Shift_JIS", "GB18030"}, true).text;
}

} // namespace gramscope::ingest
