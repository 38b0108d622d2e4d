#pragma once

#include <map>
#include <optional>
#include <string>

namespace gramscope::ingest {

/// Lines of the form "Name: value", as mail, HTTP and WARC have them.
class MessageHeaders
{
public:
    /// False if the line neither is a header nor continues one. Of two with one name, the first counts.
    bool take(std::string_view line);

    /// Names are asked for in lower case.
    bool has(const std::string &name) const { return m_values.contains(name); }
    /// Empty if there is none.
    std::string_view value(const std::string &name) const;

    /// Such as "text/html", in lower case.
    std::string mediaType() const;
    std::string charset() const;

private:
    std::map<std::string, std::string> m_values;
    std::optional<std::string> m_continued; ///< The last header's name; empty if it was a repeat.
};

} // namespace gramscope::ingest
