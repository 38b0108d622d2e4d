#include "engine/ingest/tables/recordwriter.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

void RecordWriter::startTable(const TableLayout &layout, const std::string &sheet)
{
    m_layout = layout;
    m_sheet = sheet;
    m_rowsToPass = layout.titleRows + layout.hasHeader;

    QStringList columns;
    for (const std::string &column : layout.columns)
        columns << toQString(column);
    if (m_records == 0)
        m_reading.fields = columns;
    if (!layout.textColumn) {
        throw BadInput(inSheet(Tr::tr("It has no column “%1”, only these: %2.")
                                   .arg(toQString(m_reading.options.textField), columns.join(u", "))));
    }
    noteGuesses();
}

bool RecordWriter::admit(const Row &row)
{
    if (m_rowsToPass > 0) {
        --m_rowsToPass;
        return false;
    }
    const auto isLabel = [](const std::string &cell, const std::string &label) {
        return trimmed(cell) == label;
    };
    if (m_layout.hasHeader && m_layout.columns.size() > 1
        && std::ranges::equal(row.cells, m_layout.columns, isLabel)) {
        m_reading.noteRecord(Note::Kind::Guessed, row.line,
                             inSheet(Tr::tr("A repeated header was left out.")));
        return false;
    }
    ++m_records;
    return true;
}

void RecordWriter::write(const Row &row)
{
    const auto cell = [&](std::optional<std::size_t> column) {
        return column && *column < row.cells.size() ? trimmed(row.cells[*column]) : std::string_view();
    };
    // Such a row is often one of totals or units, and still counts as a document.
    if (cell(m_layout.textColumn).empty())
        m_reading.noteRecord(Note::Kind::Guessed, row.line,
                             inSheet(Tr::tr("The row has no text, so its document is empty.")));
    Fields fields;
    if (!m_sheet.empty())
        fields.push_back({"sheet", m_sheet});
    for (std::size_t column = 0; column < std::min(row.cells.size(), m_layout.columns.size()); ++column) {
        if (column != m_layout.textColumn && column != m_layout.nameColumn && !cell(column).empty())
            fields.push_back({m_layout.columns[column], std::string(cell(column))});
    }
    const std::string_view name = cell(m_layout.nameColumn);
    m_reading.addDocument(name.empty() ? m_reading.numberedName(m_records) : std::string(name), fields,
                          cell(m_layout.textColumn));
}

void RecordWriter::finish()
{
    if (m_records == 0)
        m_reading.note(Note::Kind::Skipped, Tr::tr("It has no text."));
}

void RecordWriter::note(Note::Kind kind, const QString &reason)
{
    m_reading.note(kind, inSheet(reason));
}

void RecordWriter::noteGuesses()
{
    if (m_layout.titleRows > 0) {
        note(Note::Kind::Guessed, Tr::tr("%n line(s) at the top were taken for a title or header.", nullptr,
                                         int(m_layout.titleRows)));
    }
    if (!m_layout.headerIsCertain) {
        note(Note::Kind::Guessed, m_layout.hasHeader ? Tr::tr("The first row was taken for a header.")
                                                     : Tr::tr("The first row was taken for data."));
    }
    if (m_layout.textIsGuessed && m_layout.columns.size() > 1) {
        note(Note::Kind::Doubtful, Tr::tr("The text was taken from “%1”, as it is the longest.")
                                       .arg(toQString(m_layout.columns[*m_layout.textColumn])));
    }
    if (const std::string &chosen = m_reading.options.nameField; !chosen.empty() && !m_layout.nameColumn)
        note(Note::Kind::Guessed, Tr::tr("The record has no name in “%1”.").arg(toQString(chosen)));
}

QString RecordWriter::inSheet(const QString &reason) const
{
    return m_sheet.empty() ? reason : Tr::tr("Sheet “%1”: %2").arg(toQString(m_sheet), reason);
}

} // namespace gramscope::ingest
