#pragma once

#include "engine/core/error.h"
#include "engine/cql/syntax.h"

#include <optional>

namespace gramscope::cql {

/// Error::Kind::Query, at a byte of the text.
Error faultAt(std::string_view query, std::size_t place, const QString &message);

/// Reads the signs, names and strings of a query, and passes over the space between them.
class QueryText
{
public:
    explicit QueryText(std::string_view text);

    std::size_t place() const { return m_at; }
    bool atEnd() const { return m_at == m_text.size(); }
    /// What has been read since then, without the space after it.
    std::string_view since(std::size_t place) const { return m_text.substr(place, m_lastEnd - place); }

    bool sees(std::string_view sign) const { return m_text.substr(m_at).starts_with(sign); }
    bool seesString() const;
    bool skip(std::string_view sign);
    bool skipName(std::string_view wanted);

    /// Letters, digits, _ and -. Empty if there are none.
    std::string_view name();
    std::optional<std::uint32_t> count();
    /// What stands between two quotation marks, with its backslashes, but for those before such a mark.
    std::string string();
    Flags flags();

    [[noreturn]] void fail(const QString &message) const { failAt(m_at, message); }
    [[noreturn]] void failAt(std::size_t place, const QString &message) const
    {
        throw faultAt(m_text, place, message);
    }

private:
    std::string_view take(std::size_t length);

    std::string_view m_text;
    std::size_t m_at = 0;
    std::size_t m_lastEnd = 0;
};

bool isNameByte(char byte);

/// A value as a string of a query, with its quotation marks, that matches nothing else.
std::string quoted(std::string_view value);
/// The expression that matches just this text.
std::string escaped(std::string_view value);

} // namespace gramscope::cql
