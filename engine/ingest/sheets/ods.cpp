#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/package.h"
#include "engine/ingest/sheets/sheet.h"
#include "engine/ingest/sheets/sheetxml.h"

namespace gramscope::ingest {

namespace {

/// At least 1.
std::size_t repeats(const XmlReader &xml, QStringView attribute)
{
    return std::max(localAttribute(xml, attribute).toUInt(), 1U);
}

/// Without comments, ruby, and the drawings that are anchored in it.
QString takeCellParagraph(XmlReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && xml.next();) {
        if (xml.token().isCharacters())
            text += xml.token().text();
        depth -= xml.token().isEndElement();
        if (!xml.token().isStartElement())
            continue;
        const std::string name = xml.localName().toString().toStdString();
        if (isOneOf(name, "annotation ruby-text frame")) {
            takeElement(xml);
            continue;
        }
        ++depth;
        if (isOneOf(name, "s tab line-break"))
            text += name == "line-break" ? u'\n' : u' ';
    }
    return text;
}

class OdsSheet : public Sheet
{
public:
    /// The reader stands at the table's start tag.
    OdsSheet(XmlReader &xml, Reading &reading)
        : Sheet(localAttribute(xml, u"name").toStdString(), reading)
        , m_xml(xml)
    {
    }

private:
    bool readRow(Row &row) override
    {
        if (m_repeatsLeft == 0 && !takeRow())
            return false;
        // Blank rows are repeated a million times, to fill the sheet.
        const std::size_t taken = m_cells.empty() ? m_repeatsLeft : 1;
        m_repeatsLeft -= taken;
        row.line = m_line += taken;
        for (const Cells &cells : m_cells) {
            for (std::size_t column = cells.first; column < cells.first + cells.count; ++column)
                setCell(row, column, cells.text);
        }
        return true;
    }

    bool takeRow()
    {
        do {
            m_hasEnded = m_hasEnded || !nextElementIn(m_xml, u"table");
            if (m_hasEnded)
                return false;
            if (m_xml.localName() == u"shapes")
                takeElement(m_xml);
        } while (m_xml.localName() != u"table-row");

        m_repeatsLeft = repeats(m_xml, u"number-rows-repeated");
        m_cells.clear();
        for (std::size_t column = 0; nextElementIn(m_xml, u"table-row");) {
            const std::size_t count = repeats(m_xml, u"number-columns-repeated");
            if (std::string text = takeCell().toStdString(); !trimmed(text).empty())
                m_cells.push_back({column, count, std::move(text)});
            column += count;
        }
        return true;
    }

    /// What a number or a date shows depends on the country, so its value is taken instead.
    QString takeCell()
    {
        const QString element = m_xml.localName().toString();
        const QString type = localAttribute(m_xml, u"value-type");
        QString value = localAttribute(m_xml, type == u"date" ? u"date-value" : u"value");
        if (type == u"boolean")
            value = localAttribute(m_xml, u"boolean-value").toUpper();
        const QString string = localAttribute(m_xml, u"string-value");

        QStringList paragraphs;
        while (nextElementIn(m_xml, element)) {
            if (m_xml.localName() == u"p" || m_xml.localName() == u"h")
                paragraphs << takeCellParagraph(m_xml);
            else
                takeElement(m_xml);
        }
        if (!value.isEmpty() && type != u"string")
            return value.endsWith(u"T00:00:00") ? value.section(u'T', 0, 0) : value;
        return paragraphs.isEmpty() ? string : paragraphs.join(u'\n');
    }

    /// Neighbours with the same text.
    struct Cells
    {
        std::size_t first = 0;
        std::size_t count = 0;
        std::string text;
    };

    XmlReader &m_xml;
    std::vector<Cells> m_cells;
    std::size_t m_repeatsLeft = 0;
    std::uint64_t m_line = 0;
    bool m_hasEnded = false;
};

} // namespace

void visitOdsSheets(const Package &package, Reading &reading, const SheetVisitor &visit)
{
    package.decode("content.xml", [&](Stream &text) {
        for (XmlReader xml(text, reading); nextElementIn(xml, u"spreadsheet");) {
            if (xml.localName() == u"table") {
                OdsSheet sheet(xml, reading);
                visit(sheet);
            } else if (xml.localName() == u"dde-links") {
                takeElement(xml);
            }
        }
    });
}

} // namespace gramscope::ingest
