#include "engine/ingest/tables/jsonrecords.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// Whether the text starts with the escape of a surrogate whose second digit is one of `digits`.
bool startsSurrogate(std::string_view text, std::string_view digits)
{
    return text.size() >= 6 && text.starts_with("\\u") && text::asciiLower(text[2]) == 'd'
           && contains(digits, {&text[3], 1});
}

/// Takes the rest of a string off `json`, with its closing quote.
void mendString(std::string_view &json, std::string &out, bool &changedText)
{
    constexpr std::string_view High = "89abAB";
    constexpr std::string_view Low = "cdefCDEF";
    for (bool closed = false; !json.empty() && !closed;) {
        const char byte = json.front();
        std::size_t length = byte == '\\' ? std::min<std::size_t>(2, json.size()) : 1;
        if (startsSurrogate(json, High) && startsSurrogate(json.substr(6), Low)) {
            out += json.substr(0, length = 12);
        } else if (startsSurrogate(json, High) || startsSurrogate(json, Low)) {
            out += "\\ufffd";
            length = 6;
            changedText = true;
        } else if (static_cast<unsigned char>(byte) < 0x20) {
            out.append("\\u00").append({char('0' + byte / 16), "0123456789abcdef"[byte % 16]});
        } else {
            out += json.substr(0, length);
        }
        closed = byte == '"';
        json.remove_prefix(length);
    }
}

/// JSON sets no limit on numbers, but simdjson refuses a record that has one past 64 bits.
bool isOutsizeNumber(std::string_view token)
{
    constexpr std::size_t SafeDigits = 18;
    if (token.find_first_not_of("-0123456789") == token.npos)
        return token.size() > SafeDigits;
    double number = 0;
    const auto [end, error] = std::from_chars(token.data(), token.data() + token.size(), number);
    return error == std::errc::result_out_of_range && end == token.data() + token.size();
}

} // namespace

JsonRecords::JsonRecords(Stream &text, bool byLine)
    : m_text(text)
    , m_byLine(byLine)
{
}

std::optional<std::string_view> JsonRecords::next()
{
    while (m_byLine) {
        const std::optional<std::string_view> found = m_text.line();
        m_line = m_text.lineNumber();
        if (!found || !trimmed(*found).empty())
            return found;
    }
    if (!skipToValue())
        return std::nullopt;

    std::string_view ahead = m_text.peek(1);
    std::size_t length = 0;
    std::int64_t depth = 0;
    bool inString = false;
    for (bool ended = false; !ended;) {
        if (length > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
        if (length >= ahead.size() && (ahead = m_text.peek(length + 1)).size() <= length) {
            m_text.throwIfBroken();
            throw BadInput::cutShort();
        }
        const char byte = ahead[length++];
        m_linesInRecord += byte == '\n';
        if (byte == '"')
            inString = !inString;
        else if (inString)
            length += byte == '\\';
        else
            depth += (byte == '{' || byte == '[') - (byte == '}' || byte == ']');
        ended = !inString && depth <= 0 && contains("\"}],\n", {&byte, 1});
    }
    m_text.skip(length);
    return ahead.substr(0, length);
}

bool JsonRecords::skipToValue()
{
    m_line += std::exchange(m_linesInRecord, 0);
    for (std::string_view ahead; !(ahead = m_text.peek(1)).empty(); m_text.skip(1)) {
        const char byte = ahead.front();
        if (byte == '[')
            ++m_openArrays;
        else if (byte == ']' && m_openArrays > 0)
            --m_openArrays;
        else if (!isBlank(byte) && byte != ',')
            return true;
        m_line += byte == '\n';
    }
    m_text.throwIfBroken();
    if (m_openArrays > 0)
        throw BadInput::cutShort();
    return false;
}

std::string mendedJson(std::string_view record, bool &changedText)
{
    std::string out;
    for (record = trimmed(record); !record.empty();) {
        const std::string_view token =
            record.substr(0, std::max<std::size_t>(1, record.find_first_of("\"{}[]:, \t\n")));
        record.remove_prefix(token.size());
        if (token == "\"")
            mendString(record, out += token, changedText);
        else if (isOneOf(token, "NaN Infinity -Infinity"))
            out += "null";
        else if (isOutsizeNumber(token))
            out.append("\"").append(token).append("\"");
        else if (token != "\ufeff" && (token != "," || !record.empty()))
            out += token;
    }
    return out;
}

} // namespace gramscope::ingest
