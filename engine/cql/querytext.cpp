#include "engine/cql/querytext.h"

#include "engine/core/tr.h"
#include "engine/text/utf8.h"

#include <charconv>

namespace gramscope::cql {

namespace {

/// Queries are often copied from a handout, where a word processor has curled their quotation marks.
constexpr std::string_view CurlyOpening = "“";
constexpr std::string_view CurlyClosing = "”";

constexpr std::string_view NoBreakSpace = "\u00a0";

} // namespace

Error faultAt(std::string_view query, std::size_t place, const QString &message)
{
    return Error::inQuery(message, text::characterCount(query.substr(0, place)));
}

QueryText::QueryText(std::string_view text)
    : m_text(text)
{
    take(0);
}

std::string_view QueryText::take(std::size_t length)
{
    const std::string_view taken = m_text.substr(m_at, length);
    m_lastEnd = m_at += length;
    while (!atEnd() && (std::uint8_t(m_text[m_at]) <= ' ' || sees(NoBreakSpace)))
        m_at += sees(NoBreakSpace) ? NoBreakSpace.size() : 1;
    return taken;
}

bool QueryText::seesString() const
{
    return sees("\"") || sees("'") || sees(CurlyOpening);
}

bool QueryText::skip(std::string_view sign)
{
    return sees(sign) && !take(sign.size()).empty();
}

bool QueryText::skipName(std::string_view wanted)
{
    const std::size_t end = m_at + wanted.size();
    return sees(wanted) && (end == m_text.size() || !isNameByte(m_text[end])) && skip(wanted);
}

std::string_view QueryText::name()
{
    const std::size_t start = m_at;
    while (!atEnd() && isNameByte(m_text[m_at]) && !seesString() && !sees(NoBreakSpace))
        ++m_at;
    return take(std::exchange(m_at, start) - start);
}

std::optional<std::uint32_t> QueryText::count()
{
    std::uint32_t value = 0;
    const auto [end, fault] = std::from_chars(m_text.data() + m_at, m_text.data() + m_text.size(), value);
    if (fault == std::errc::invalid_argument)
        return std::nullopt;
    if (fault != std::errc() || value == Pattern::Unbounded)
        fail(Tr::tr("This repetition is not valid."));
    take(std::size_t(end - m_text.data()) - m_at);
    return value;
}

std::string QueryText::string()
{
    const std::size_t start = m_at;
    const std::string_view mark = sees(CurlyOpening) ? CurlyClosing : m_text.substr(m_at, 1);
    std::string value;
    for (m_at += mark.size(); !atEnd();) {
        const bool isEscaped = sees("\\") && m_at + 1 < m_text.size();
        const bool isDoubled = sees(mark) && m_text.substr(m_at + mark.size()).starts_with(mark);
        if (sees(mark) && !isDoubled) {
            take(mark.size());
            return value;
        }
        m_at += isDoubled ? mark.size() : isEscaped;
        if (isEscaped && !sees(mark))
            value += '\\';
        const std::size_t length = sees(mark) ? mark.size() : 1;
        value += m_text.substr(std::exchange(m_at, m_at + length), length);
    }
    failAt(start, Tr::tr("This quotation mark is never closed."));
}

Flags QueryText::flags()
{
    Flags flags;
    while (skip("%")) {
        const std::size_t start = m_at;
        const std::string_view letters = name();
        if (letters.empty() || letters.find_first_not_of("cdl") != letters.npos)
            failAt(start,
                   Tr::tr("The flags are %c to ignore case, %d to ignore accents, and %l for literal text."));
        flags.ignoresCase |= letters.find('c') != letters.npos;
        flags.ignoresAccents |= letters.find('d') != letters.npos;
        flags.isLiteral |= letters.find('l') != letters.npos;
    }
    return flags;
}

bool isNameByte(char byte)
{
    const char lower = text::asciiLower(byte);
    return (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9') || byte == '_' || byte == '-'
           || !text::isAscii(byte);
}

std::string escaped(std::string_view value)
{
    std::string expression;
    for (const char byte : value) {
        if (std::string_view(R"(\.?*+|()[]{}^$)").find(byte) != std::string_view::npos)
            expression += '\\';
        expression += byte;
    }
    return expression;
}

std::string quoted(std::string_view value)
{
    std::string string = "\"";
    for (const char byte : escaped(value))
        string.append(byte == '"' ? "\\" : "") += byte;
    return string + '"';
}

} // namespace gramscope::cql
