#include "engine/ingest/messages/messageheaders.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

bool MessageHeaders::take(std::string_view line)
{
    if (line.starts_with(' ') || line.starts_with('\t')) {
        if (m_continued && !m_continued->empty())
            m_values[*m_continued].append(1, ' ').append(trimmed(line));
        return m_continued.has_value();
    }
    const std::string_view name = line.substr(0, line.find(':'));
    const auto isVisible = [](char byte) { return byte > ' ' && byte <= '~'; };
    if (name.empty() || name.size() == line.size() || !std::ranges::all_of(name, isVisible))
        return false;
    const auto [header, isNew] = m_values.try_emplace(lowered(name), trimmed(line.substr(name.size() + 1)));
    m_continued = isNew ? header->first : std::string();
    return true;
}

std::string_view MessageHeaders::value(const std::string &name) const
{
    const auto found = m_values.find(name);
    return found == m_values.end() ? std::string_view() : trimmed(found->second);
}

std::string MessageHeaders::mediaType() const
{
    const std::string_view type = value("content-type");
    return lowered(type.substr(0, type.find_first_of(";, ")));
}

std::string MessageHeaders::charset() const
{
    static const RE2 parameter(R"((?i)charset\s*=\s*["']?([\w.:-]+))");
    std::string name;
    matchesWithin(value("content-type"), parameter, &name);
    return name;
}

} // namespace gramscope::ingest
