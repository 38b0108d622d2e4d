#pragma once

#include <QXmlStreamAttributes>

#include <string>

namespace gramscope::ingest {

/// A start tag. Names, of attributes too, are without their prefixes.
struct XmlElement
{
    /// Empty if there is none.
    std::string attribute(std::string_view localName) const;

    std::string name;
    QXmlStreamAttributes attributes;
    std::string_view parent;
    std::string_view grandparent;
};

inline std::string XmlElement::attribute(std::string_view localName) const
{
    for (const QXmlStreamAttribute &attribute : attributes) {
        const QStringView name = attribute.qualifiedName();
        if (name.mid(name.indexOf(u':') + 1)
            == QLatin1StringView(localName.data(), qsizetype(localName.size())))
            return attribute.value().toUtf8().toStdString();
    }
    return {};
}

} // namespace gramscope::ingest
