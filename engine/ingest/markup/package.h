#pragma once

#include "engine/ingest/reading/reading.h"

#include <QXmlStreamAttributes>

namespace gramscope::ingest {

/// The parts of a zipped document that may hold text. They are held in memory, as their order in the zip
/// file is not the order of reading. Faults throw BadInput.
class Package
{
public:
    Package(Stream &bytes, Reading &reading);

    bool has(const std::string &name) const { return m_parts.contains(name); }
    const std::string &part(const std::string &name) const;
    /// The name of the part that a URL in the part `base` refers to. It may differ from the URL in case, or
    /// in how its accents are composed. The part need not exist.
    std::string resolve(const std::string &base, std::string_view url) const;
    /// Hands a part to `read` as text.
    void decode(const std::string &name, const std::function<void(Stream &)> &read) const;
    /// The attributes of each element of this name in a part.
    std::vector<QXmlStreamAttributes> elements(const std::string &name, QStringView element) const;

private:
    Reading &m_reading;
    std::map<std::string, std::string> m_parts;
    std::map<QString, std::string> m_namesByFoldedName;
};

} // namespace gramscope::ingest
