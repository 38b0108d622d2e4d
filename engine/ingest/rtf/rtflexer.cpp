#include "engine/ingest/rtf/rtflexer.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

constexpr std::size_t LongestControl = 64;

void skipBinary(Stream &bytes, std::size_t count)
{
    for (std::size_t step = 1; count > 0 && step > 0; count -= step) {
        step = std::min(count, bytes.peek(1).size());
        bytes.skip(step);
    }
}

/// `ahead` starts after the backslash.
RtfToken takeControlWord(Stream &bytes, std::string_view ahead)
{
    const char *const last = ahead.data() + ahead.size();
    const char *at = std::find_if_not(ahead.data(), last, isAsciiLetter);
    RtfToken token{RtfToken::Kind::Control, {ahead.data(), at}};
    int number = 0;
    if (const auto [end, error] = std::from_chars(at, last, number); end != at) {
        token.parameter = number;
        at = end;
    }
    bytes.skip(1 + std::size_t(at - ahead.data()) + (at != last && *at == ' '));
    if (token.text == "bin" && number > 0)
        skipBinary(bytes, std::size_t(number));
    return token;
}

RtfToken takeControl(Stream &bytes)
{
    const std::string_view ahead = bytes.head(LongestControl).substr(1);
    if (!ahead.empty() && isAsciiLetter(ahead.front()))
        return takeControlWord(bytes, ahead);

    unsigned char byte = 0;
    if (ahead.size() >= 3 && ahead.front() == '\''
        && std::from_chars(ahead.data() + 1, ahead.data() + 3, byte, 16).ptr == ahead.data() + 3) {
        bytes.skip(4);
        return {RtfToken::Kind::Bytes, std::string(1, char(byte))};
    }
    const std::string symbol(ahead.substr(0, 1));
    bytes.skip(1 + symbol.size());
    if (symbol == "\n" || symbol == "\r")
        return {RtfToken::Kind::Control, "par"};
    return {isOneOf(symbol, "\\ { }") ? RtfToken::Kind::Bytes : RtfToken::Kind::Control, symbol};
}

} // namespace

std::optional<RtfToken> takeRtfToken(Stream &bytes)
{
    const auto isIgnored = [](char byte) { return byte == '\r' || byte == '\n' || byte == '\0'; };
    std::string_view ahead;
    while (!(ahead = bytes.peek(1)).empty() && isIgnored(ahead.front()))
        bytes.skip(1);
    if (ahead.empty())
        return std::nullopt;
    if (ahead.front() == '\\')
        return takeControl(bytes);
    if (ahead.front() == '{' || ahead.front() == '}') {
        bytes.skip(1);
        return RtfToken{ahead.front() == '{' ? RtfToken::Kind::Open : RtfToken::Kind::Close};
    }
    const auto endsRun = [&](char byte) {
        return byte == '\\' || byte == '{' || byte == '}' || isIgnored(byte);
    };
    RtfToken token{RtfToken::Kind::Bytes, {ahead.begin(), std::ranges::find_if(ahead, endsRun)}};
    bytes.skip(token.text.size());
    return token;
}

} // namespace gramscope::ingest
