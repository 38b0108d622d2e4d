#pragma once

#include "engine/ingest/reading/reading.h"
#include "engine/ingest/tables/tablelayout.h"

namespace gramscope::ingest {

/// Makes a document of each row of a CSV file, or of the sheets of a workbook. Rows without a name are
/// numbered through the whole file.
class RecordWriter
{
public:
    explicit RecordWriter(Reading &reading)
        : m_reading(reading)
    {
    }

    /// Notes what was guessed. Throws BadInput if the chosen text column does not exist.
    void startTable(const TableLayout &layout, const std::string &sheet = {});
    /// Due for each row, from the first. False for titles and headers.
    bool admit(const Row &row);
    /// The row that was last admitted. Cells beyond the layout's columns are dropped.
    void write(const Row &row);
    void finish();

    /// About the present table; it names the sheet.
    void note(Note::Kind kind, const QString &reason);

private:
    void noteGuesses();
    QString inSheet(const QString &reason) const;

    Reading &m_reading;
    TableLayout m_layout;
    std::string m_sheet;
    std::size_t m_rowsToPass = 0;
    std::uint64_t m_records = 0;
};

} // namespace gramscope::ingest
