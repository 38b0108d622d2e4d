#pragma once

#include "engine/ingest/markup/xmlreader.h"

// The steps through XML that XLSX and ODS share.

namespace gramscope::ingest {

/// By its name without the prefix; empty if there is none.
inline QString localAttribute(const QXmlStreamAttributes &attributes, QStringView name)
{
    for (const QXmlStreamAttribute &attribute : attributes) {
        const QStringView qualified = attribute.qualifiedName();
        if (qualified.mid(qualified.indexOf(u':') + 1) == name)
            return attribute.value().toString();
    }
    return {};
}

inline QString localAttribute(const XmlReader &xml, QStringView name)
{
    return localAttribute(xml.token().attributes(), name);
}

/// Moves to the next start tag, at any depth. False at an end tag named `parent`, or at the end.
inline bool nextElementIn(XmlReader &xml, QStringView parent)
{
    while (xml.next() && !(xml.token().isEndElement() && xml.localName() == parent)) {
        if (xml.token().isStartElement())
            return true;
    }
    return false;
}

/// Moves from a start tag to its end tag, and returns all the characters between them.
inline QString takeElement(XmlReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && xml.next();) {
        depth += xml.token().isStartElement() - xml.token().isEndElement();
        if (xml.token().isCharacters())
            text += xml.token().text();
    }
    return text;
}

} // namespace gramscope::ingest
