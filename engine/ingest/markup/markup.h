#pragma once

#include "engine/ingest/markup/roles.h"
#include "engine/ingest/reading/prose.h"

// What the readers of HTML, XML and office documents share.

namespace gramscope::ingest {

/// A vocabulary in which names alone decide.
struct XmlDialect
{
    /// From the element's name without its prefix.
    Role (*roleOf)(std::string_view name);
    /// If given, the only element whose characters are text.
    std::string_view textElement;
};

/// Never loads an external entity. Throws BadInput where the XML is malformed or passes a limit.
void extractXml(Stream &text, const XmlDialect &dialect, Prose &prose, Reading &reading);
void extractHtml(Stream &text, Prose &prose, Reading &reading);
/// The same for a page that is known to be XHTML.
void extractXhtml(Stream &text, Prose &prose, Reading &reading);

/// Decodes HTML's character references in a short text.
std::string decodeEntities(std::string_view text);

} // namespace gramscope::ingest
