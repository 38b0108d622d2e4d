#include "engine/analysis/workbook.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/savefile.h"
#include "engine/core/tr.h"

#include <QBuffer>
#include <QRegularExpression>
#include <QTemporaryFile>
#include <QXmlStreamWriter>

#include <archive.h>
#include <archive_entry.h>

#include <cmath>

namespace gramscope::analysis {

using namespace Qt::StringLiterals;

namespace {

// Excel's limits.
constexpr std::uint64_t RowsInSheet = 1 << 20;
constexpr qsizetype LongestText = 32'767;

const QString Schemas = u"http://schemas.openxmlformats.org/"_s;
const QString Relations = Schemas + u"officeDocument/2006/relationships"_s;

/// What XML cannot hold is written as _xHHHH_, and so is the start of text that looks like that.
QString escaped(QString text)
{
    static const QRegularExpression special(
        uR"([\x00-\x08\x0b-\x1f\x{fffe}\x{ffff}]|_(?=x[[:xdigit:]]{4}_))"_s);
    for (qsizetype at = 0; (at = text.indexOf(special, at)) >= 0; at += 7)
        text.replace(at, 1, QString::asprintf("_x%04X_", text[at].unicode()));
    return text;
}

class ZipFile
{
public:
    ZipFile(const QString &path, QIODevice &file)
        : m_path(path)
        , m_file(file)
    {
        const auto write = [](archive *, void *device, const void *bytes, std::size_t size) -> la_ssize_t {
            return static_cast<QIODevice *>(device)->write(static_cast<const char *>(bytes), qint64(size));
        };
        check(archive_write_set_format_zip(m_zip.get()));
        check(archive_write_set_bytes_per_block(m_zip.get(), 0));
        check(archive_write_open(m_zip.get(), &file, nullptr, write, nullptr));
    }

    /// The size is told beforehand, since spreadsheets refuse the kind of entry that does without.
    void add(const QString &name, QIODevice &content)
    {
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                                  archive_entry_free);
        archive_entry_set_pathname(entry.get(), qPrintable(name));
        archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
        archive_entry_set_size(entry.get(), content.size());
        check(archive_write_header(m_zip.get(), entry.get()));
        for (content.seek(0); !content.atEnd();) {
            const QByteArray piece = content.read(1 << 20);
            check(piece.isEmpty() ? -1
                                  : archive_write_data(m_zip.get(), piece.data(), std::size_t(piece.size())));
        }
    }

    void add(const QString &name, const QString &xml)
    {
        QByteArray bytes = R"(<?xml version="1.0" encoding="UTF-8"?>)" + xml.toUtf8();
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        add(name, buffer);
    }

    void finish() { check(archive_write_close(m_zip.get())); }

private:
    void check(la_ssize_t status) const
    {
        if (status < 0)
            throwUnsaved(m_path, m_file);
    }

    const QString &m_path;
    QIODevice &m_file;
    std::unique_ptr<archive, decltype(&archive_write_free)> m_zip{archive_write_new(), archive_write_free};
};

class Sheet
{
public:
    explicit Sheet(const QString &path)
        : m_path(path)
        , m_spool(path)
        , m_xml(&m_spool)
    {
        if (!m_spool.open())
            throwUnsaved(path, m_spool);
        m_xml.writeStartDocument();
        m_xml.writeStartElement(u"worksheet"_s);
        m_xml.writeAttribute(u"xmlns"_s, Schemas + u"spreadsheetml/2006/main"_s);
        m_xml.writeStartElement(u"sheetData"_s);
    }

    bool isFull() const { return m_rows == RowsInSheet; }

    void addRow(std::span<const Cell> cells)
    {
        m_xml.writeStartElement(u"row"_s);
        m_xml.writeAttribute(u"r"_s, QString::number(++m_rows));
        for (const Cell &cell : cells) {
            m_xml.writeStartElement(u"c"_s);
            const QString text = toQString(plainText(cell));
            if (!isNumber(cell))
                addText(text);
            else if (const auto *real = std::get_if<double>(&cell); !real || std::isfinite(*real))
                m_xml.writeTextElement(u"v"_s, text);
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
    }

    QIODevice &finish()
    {
        m_xml.writeEndDocument();
        if (m_xml.hasError() || !m_spool.flush())
            throwUnsaved(m_path, m_spool);
        return m_spool;
    }

private:
    void addText(const QString &text)
    {
        if (text.size() > LongestText)
            throw Error(
                Error::Kind::Usage,
                Tr::tr("%1: A cell of a workbook takes %L2 characters at most. Choose another format.")
                    .arg(m_path)
                    .arg(LongestText));
        m_xml.writeAttribute(u"t"_s, u"inlineStr"_s);
        m_xml.writeStartElement(u"is"_s);
        m_xml.writeStartElement(u"t"_s);
        m_xml.writeAttribute(u"xml:space"_s, u"preserve"_s);
        m_xml.writeCharacters(escaped(text));
        m_xml.writeEndElement();
        m_xml.writeEndElement();
    }

    const QString &m_path;
    QTemporaryFile m_spool;
    QXmlStreamWriter m_xml;
    std::uint64_t m_rows = 0;
};

void addDirectory(ZipFile &zip, const QStringList &sheets)
{
    const QString type =
        uR"(<Override PartName="/xl/%1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%2+xml"/>)"_s;
    const QString relation = uR"(<Relationship Id="r%1" Type="%2/%3" Target="%4.xml"/>)"_s;
    const QString relations = uR"(<Relationships xmlns="%1package/2006/relationships">%2</Relationships>)"_s;
    QString types = type.arg(u"workbook", u"sheet.main");
    QString links;
    QString names;
    for (int place = 0; const QString &name : sheets) {
        const QString number = QString::number(++place);
        types += type.arg(u"worksheets/sheet"_s + number, u"worksheet");
        links += relation.arg(number, Relations, u"worksheet", u"worksheets/sheet"_s + number);
        names += uR"(<sheet name="%1" sheetId="%2" r:id="r%2"/>)"_s.arg(name.toHtmlEscaped(), number);
    }
    zip.add(
        u"[Content_Types].xml"_s,
        uR"(<Types xmlns="%1package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>)"
        uR"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%2</Types>)"_s
            .arg(Schemas, types));
    zip.add(u"_rels/.rels"_s,
            relations.arg(Schemas, relation.arg(u"1", Relations, u"officeDocument", u"xl/workbook")));
    zip.add(u"xl/_rels/workbook.xml.rels"_s, relations.arg(Schemas, links));
    zip.add(
        u"xl/workbook.xml"_s,
        uR"(<workbook xmlns="%1spreadsheetml/2006/main" xmlns:r="%2"><sheets>%3</sheets></workbook>)"_s.arg(
            Schemas, Relations, names));
}

} // namespace

void writeWorkbook(const TableFile &table, QIODevice &file)
{
    ZipFile zip(table.path, file);
    QStringList names;
    std::optional<Sheet> sheet;
    const auto closeSheet = [&] {
        zip.add(u"xl/worksheets/sheet%1.xml"_s.arg(names.size()), sheet->finish());
    };
    const auto openSheet = [&](const QString &name) {
        if (sheet)
            closeSheet();
        names << name;
        sheet.emplace(table.path);
    };
    const auto openRows = [&] {
        openSheet(Tr::tr("Rows %1").arg(names.size() + 1));
        sheet->addRow(table.titleCells());
    };
    openRows();
    table.forEachRow([&](std::span<const Cell> cells) {
        if (sheet->isFull())
            openRows();
        sheet->addRow(cells);
    });
    if (!table.notes.empty())
        openSheet(Tr::tr("About"));
    for (const Field &note : table.notes)
        sheet->addRow(std::array<Cell, 2>{note.name, note.value});
    closeSheet();
    addDirectory(zip, names);
    zip.finish();
}

} // namespace gramscope::analysis
