#pragma once

#include "engine/ingest/markup/xmldevice.h"
#include "engine/ingest/markup/xmlprolog.h"
#include "engine/ingest/reading/reading.h"

#include <QXmlStreamReader>

namespace gramscope::ingest {

/// The tokens of decoded XML, within the limits and inside one added element. It never loads anything else.
///
/// Qt's limit on entities counts only the characters that they add, so empty ones may nest without end. Qt
/// therefore sees no DOCTYPE, and has to ask this class for every entity, at any depth.
class XmlReader : private QXmlStreamEntityResolver
{
public:
    XmlReader(Stream &text, Reading &reading);

    /// Moves to the next token, unless the file ends. Throws BadInput if it is malformed or passes a limit.
    bool next();
    const QXmlStreamReader &token() const { return m_xml; }
    /// Of an element, without its prefix.
    QStringView localName() const;

private:
    QString resolveUndeclaredEntity(const QString &name) override;
    std::string replacementOf(const std::string &name);
    std::uint64_t line() const;

    Reading &m_reading;
    XmlProlog m_prolog;
    XmlDevice m_device;
    QXmlStreamReader m_xml;
    std::size_t m_depth = 0;
    std::uint64_t m_expanded = 0;
    std::uint64_t m_expandedAtToken = 0;
    std::exception_ptr m_failure; ///< The resolver's, which must not pass through Qt's frames.
};

} // namespace gramscope::ingest
