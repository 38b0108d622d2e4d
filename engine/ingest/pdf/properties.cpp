#include "engine/ingest/pdf/properties.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;

namespace gramscope::ingest::pdf {

namespace {

/// A property is an attribute, an element with text, or an element with a list.
QStringList xmpValues(const QString &xmp, const QString &name)
{
    QStringList values;
    bool isInside = false;
    for (QXmlStreamReader xml(xmp); !xml.atEnd();) {
        xml.readNext();
        if (xml.isDTD() || (xml.isEndElement() && xml.qualifiedName() == name))
            break;
        if (xml.isStartElement() && xml.attributes().hasAttribute(name))
            return {xml.attributes().value(name).toString()};
        isInside |= xml.isStartElement() && xml.qualifiedName() == name;
        if (isInside && xml.isCharacters() && !xml.isWhitespace())
            values << xml.text().toString();
    }
    return values;
}

/// The day, as far as it is given.
QString isoDate(const QString &date)
{
    static const QRegularExpression parts(uR"(^(?:D:)?([12]\d{3})(?:-?(0[1-9]|1[0-2])(?:-?([0-3]\d))?)?)"_s);
    return parts.match(date).capturedTexts().mid(1).join(u'-');
}

} // namespace

Fields fieldsOf(const Properties &properties)
{
    Fields fields;
    const auto add = [&](const char *name, const QString &given, const QString &fallback) {
        for (QString value : {given, fallback}) {
            value = value.remove(QChar::Null).simplified();
            if (!value.isEmpty())
                return fields.push_back({name, value.toStdString()});
        }
    };
    const auto inXmp = [&](const QString &name) { return xmpValues(properties.xmp, name); };
    add("title", properties.title, inXmp(u"dc:title"_s).value(0));
    add("author", properties.author, inXmp(u"dc:creator"_s).join(u"; "));
    add("date", isoDate(properties.created), isoDate(inXmp(u"xmp:CreateDate"_s).value(0)));
    return fields;
}

} // namespace gramscope::ingest::pdf
