#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/relationships.h"
#include "engine/ingest/sheets/cellformats.h"
#include "engine/ingest/sheets/sheet.h"
#include "engine/ingest/sheets/sheetxml.h"

#include <set>

namespace gramscope::ingest {

namespace {

std::string linkedPart(const Relationships &links, std::string_view type, const char *usual)
{
    const auto link =
        std::ranges::find_if(links, [&](const auto &entry) { return entry.second.type == type; });
    return link == links.end() ? usual : link->second.part;
}

/// What XML cannot hold is written as "_x000D_", and a literal underscore before such text as "_x005F_".
std::string withoutCellEscapes(const QString &text)
{
    constexpr qsizetype Length = 7;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView ahead = QStringView(text).mid(at, Length);
        bool isEscape = ahead.size() == Length && ahead.startsWith(u"_x") && ahead.endsWith(u'_');
        const char16_t unit = isEscape ? ahead.mid(2, 4).toUShort(&isEscape, 16) : 0;
        plain += !isEscape ? text[at] : unit >= u' ' || unit == u'\r' || unit == u'\n' ? QChar(unit) : u' ';
        at += isEscape ? Length - 1 : 0;
    }
    return plain.replace(QLatin1StringView("\r\n"), QLatin1StringView("\n"))
        .replace(u'\r', u'\n')
        .toStdString();
}

/// The runs of a string, without the phonetic guides of Japanese.
std::string takeRichText(XmlReader &xml, QStringView element)
{
    QString text;
    while (nextElementIn(xml, element)) {
        if (xml.localName() == u"t")
            text += takeElement(xml);
        else if (xml.localName() == u"rPh")
            takeElement(xml);
    }
    return withoutCellEscapes(text);
}

/// From 0, for a reference such as "AB12"; absent if it has no letters.
std::optional<std::size_t> columnOf(const QString &reference)
{
    constexpr qsizetype MostLetters = 4;
    std::size_t number = 0;
    for (const char letter : lowered(reference.left(MostLetters).toStdString())) {
        if (isAsciiLetter(letter))
            number = 26 * number + std::size_t(letter - 'a' + 1);
    }
    return number > 0 ? std::optional(number - 1) : std::nullopt;
}

/// What the cells of all sheets refer to.
struct SharedParts
{
    CellFormats formats;
    std::vector<std::string> strings;
};

class XlsxSheet : public Sheet
{
public:
    XlsxSheet(std::string name, Stream &text, const SharedParts &shared, Reading &reading)
        : Sheet(std::move(name), reading)
        , m_xml(text, reading)
        , m_shared(shared)
    {
    }

private:
    bool readRow(Row &row) override
    {
        do {
            m_hasEnded = m_hasEnded || !nextElementIn(m_xml, u"sheetData");
            if (m_hasEnded)
                return false;
        } while (m_xml.localName() != u"row");

        row.line = m_line = std::max<std::uint64_t>(localAttribute(m_xml, u"r").toULongLong(), m_line + 1);
        for (std::size_t column = 0; nextElementIn(m_xml, u"row");) {
            if (m_xml.localName() == u"c") {
                column = columnOf(localAttribute(m_xml, u"r")).value_or(column);
                setCell(row, column++, takeCell());
            }
        }
        return true;
    }

    std::string takeCell()
    {
        const QString type = localAttribute(m_xml, u"t");
        const std::size_t style = localAttribute(m_xml, u"s").toUInt();
        std::string text;
        QString value;
        bool hasFormula = false;
        while (nextElementIn(m_xml, u"c")) {
            hasFormula |= m_xml.localName() == u"f";
            if (m_xml.localName() == u"is")
                text = takeRichText(m_xml, u"is");
            else if (m_xml.localName() == u"v")
                value = takeElement(m_xml);
        }
        if (hasFormula && value.isEmpty() && text.empty() && type != u"str") {
            m_reading.noteRecord(
                Note::Kind::Doubtful, m_line,
                Tr::tr("A formula has no stored result. Open and save the file to get one."));
        }
        if (value.isEmpty() || !text.empty())
            return text;
        if (type == u"s")
            return sharedString(value);
        if (type == u"b")
            return value == u"0" || value == u"false" ? "FALSE" : "TRUE";
        return type.isEmpty() || type == u"n" ? m_shared.formats.spell(value, style).toStdString()
                                              : withoutCellEscapes(value);
    }

    std::string sharedString(const QString &number)
    {
        bool isNumber = false;
        if (const std::size_t index = number.toULongLong(&isNumber);
            isNumber && index < m_shared.strings.size())
            return m_shared.strings[index];
        m_reading.noteRecord(Note::Kind::Damaged, m_line, Tr::tr("A cell refers to text that is missing."));
        return {};
    }

    XmlReader m_xml;
    const SharedParts &m_shared;
    std::uint64_t m_line = 0;
    bool m_hasEnded = false;
};

SharedParts readSharedParts(const Package &package, const std::string &workbook, const Relationships &links,
                            Reading &reading)
{
    const auto counts1904 = [](const QXmlStreamAttributes &properties) {
        return isOneOf(localAttribute(properties, u"date1904").toStdString(), "1 true");
    };
    SharedParts shared{
        CellFormats(std::ranges::any_of(package.elements(workbook, u"workbookPr"), counts1904))};
    if (const std::string part = linkedPart(links, "styles", "xl/styles.xml"); package.has(part)) {
        package.decode(part, [&](Stream &text) {
            XmlReader xml(text, reading);
            shared.formats.readStyles(xml);
        });
    }
    if (const std::string part = linkedPart(links, "sharedStrings", "xl/sharedStrings.xml");
        package.has(part)) {
        package.decode(part, [&](Stream &text) {
            for (XmlReader xml(text, reading); nextElementIn(xml, u"sst");) {
                if (xml.localName() == u"si")
                    shared.strings.push_back(takeRichText(xml, u"si"));
            }
        });
    }
    return shared;
}

} // namespace

void visitXlsxSheets(const Package &package, Reading &reading, const SheetVisitor &visit)
{
    const std::string workbook =
        linkedPart(relationshipsOf(package, {}), "officeDocument", "xl/workbook.xml");
    Relationships links = relationshipsOf(package, workbook);
    const SharedParts shared = readSharedParts(package, workbook, links, reading);

    std::set<std::string> visited;
    for (const QXmlStreamAttributes &entry : package.elements(workbook, u"sheet")) {
        const std::string name = localAttribute(entry, u"name").toStdString();
        const Relationship &link = links[localAttribute(entry, u"id").toStdString()];
        // Taking each once keeps a short list from repeating a long sheet without end.
        if ((!link.type.empty() && link.type != "worksheet") || !visited.insert(link.part).second)
            continue;
        try {
            package.decode(link.part.empty() ? name : link.part, [&](Stream &text) {
                XlsxSheet sheet(name, text, shared, reading);
                visit(sheet);
            });
        } catch (const BadInput &failure) {
            reading.note(Note::Kind::Damaged, failure.reason);
        }
    }
}

} // namespace gramscope::ingest
