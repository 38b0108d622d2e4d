#include "engine/text/normaliser.h"

#include "engine/text/utf8.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>

#include <stdexcept>

namespace gramscope::text {

namespace {

/// Reordering marks takes quadratic time, so longer runs are composed in pieces. Unicode's stream-safe
/// format allows 30 marks.
constexpr std::size_t MaxCombiningBytes = 1024;

const icu::Normalizer2 &composer()
{
    static const icu::Normalizer2 *const instance = [] {
        UErrorCode status = U_ZERO_ERROR;
        const icu::Normalizer2 *nfc = icu::Normalizer2::getNFCInstance(status);
        if (U_FAILURE(status))
            throw std::runtime_error(u_errorName(status));
        return nfc;
    }();
    return *instance;
}

/// Appends the run of non-ASCII characters that starts at `at`, and moves `at` past it.
void appendNonAscii(std::string &out, std::string_view text, std::size_t &at)
{
    // The ASCII letter before the run may take an accent from it.
    std::string run;
    if (!out.empty() && isAscii(out.back())) {
        run = out.back();
        out.pop_back();
    }
    for (std::size_t lastBoundary = 0; at < text.size() && !isAscii(text[at]);) {
        const char32_t character = nextCharacter(text, at);
        if (composer().hasBoundaryBefore(UChar32(character)))
            lastBoundary = run.size();
        appendCharacter(run, character);
        if (run.size() - lastBoundary > MaxCombiningBytes)
            break;
    }
    appendComposed(out, run);
}

void appendWithLineFeeds(std::string &out, std::string_view ascii)
{
    for (std::size_t at = 0; (at = ascii.find('\r')) != ascii.npos;) {
        out.append(ascii.substr(0, at)).push_back('\n');
        ascii.remove_prefix(at + (ascii.substr(at + 1).starts_with('\n') ? 2 : 1));
    }
    out.append(ascii);
}

void appendNormalised(std::string &out, std::string_view text, bool atStart)
{
    constexpr std::string_view ByteOrderMark = "\xef\xbb\xbf";
    for (std::size_t at = atStart && text.starts_with(ByteOrderMark) ? ByteOrderMark.size() : 0;
         at < text.size();) {
        const std::size_t ascii = asciiPrefix(text.substr(at));
        appendWithLineFeeds(out, text.substr(at, ascii));
        if ((at += ascii) < text.size())
            appendNonAscii(out, text, at);
    }
}

/// The last place before which nothing can be changed by what follows the text.
std::size_t settledLength(std::string_view text)
{
    for (std::size_t at = text.size(); at > 0;) {
        const char32_t character = previousCharacter(text, at);
        const bool mayBeCutShort = character == ReplacementCharacter && text.size() - at < 4;
        const bool endsCrLf = character == '\n' && at > 0 && text[at - 1] == '\r';
        if (!mayBeCutShort && !endsCrLf
            && (composer().hasBoundaryBefore(UChar32(character)) || text.size() - at > MaxCombiningBytes))
            return at;
    }
    return 0;
}

} // namespace

std::string_view Normaliser::feed(std::string_view piece)
{
    m_pending.append(piece);
    return settle(settledLength(m_pending));
}

std::string_view Normaliser::finish()
{
    const std::string_view rest = flush();
    m_atStart = true;
    return rest;
}

std::string_view Normaliser::settle(std::size_t length)
{
    m_settled.clear();
    appendNormalised(m_settled, std::string_view(m_pending).substr(0, length), m_atStart);
    m_pending.erase(0, length);
    m_atStart &= length == 0;
    return m_settled;
}

std::string normalise(std::string_view text)
{
    std::string out;
    appendNormalised(out, text, true);
    return out;
}

void appendComposed(std::string &out, std::string_view text)
{
    icu::StringByteSink sink(&out);
    UErrorCode status = U_ZERO_ERROR;
    composer().normalizeUTF8(0, {text.data(), std::int32_t(text.size())}, sink, nullptr, status);
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));
}

} // namespace gramscope::text
