#pragma once

#include "engine/ingest/base/stream.h"

#include <map>

namespace gramscope::ingest {

/// What an XML file says before its first element, as far as the text depends on it.
struct XmlProlog
{
    /// Takes the XML declaration, the DOCTYPE and the comments around them off the text. Parameter entities
    /// and declarations of anything but entities are passed over. Throws BadInput.
    static XmlProlog takeFrom(Stream &text);

    /// The replacement text by name; nothing for an external entity.
    std::map<std::string, std::optional<std::string>> entities;
    bool declaresExternalText = false;
    std::uint64_t lineFeeds = 0;
    std::uint64_t bytes = 0;
};

BadInput malformedXml(std::uint64_t line, const QString &cause);

} // namespace gramscope::ingest
