#pragma once

#include "engine/ingest/reading/prose.h"

// What the readers of HTML, XML and office documents share.

namespace gramscope::ingest {

/// What an element does to the text.
enum class Role {
    Inline,
    Space, ///< Parts words.
    Line,
    Block,
    Hidden, ///< Its content is not text.
    Aside, ///< A footnote: it goes to the end, so as not to break its sentence.
    Alternatives, ///< Only its first child counts.
    Word, ///< Inline, but parted from a word that touches it.
    Hyphen,
    Joint, ///< A break in the middle of a word.
    Unknown, ///< Inline amid text, and otherwise a block.
};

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

/// Decodes HTML's character references in a short text.
std::string decodeEntities(std::string_view text);

} // namespace gramscope::ingest
