#include "engine/core/tr.h"
#include "engine/ingest/sheets/readers.h"
#include "engine/ingest/sheets/sheet.h"
#include "engine/ingest/tables/recordwriter.h"

namespace gramscope::ingest {

namespace {

/// The first rows, all as wide as the widest, as a spreadsheet would save them in CSV. If the sheet breaks
/// off among them, `failure` says why.
std::vector<Row> sampleRows(Sheet &sheet, std::optional<BadInput> &failure)
{
    std::vector<Row> sample;
    std::size_t width = 0;
    try {
        for (Row row; sample.size() < TableLayout::SampledRows && sheet.next(row); sample.push_back(row))
            width = std::max(width, row.cells.size());
    } catch (const BadInput &fault) {
        failure = fault;
    }
    for (Row &row : sample)
        row.cells.resize(width);
    return sample;
}

class WorkbookReader
{
public:
    explicit WorkbookReader(Reading &reading)
        : m_reading(reading)
        , m_writer(reading)
    {
    }

    void read(Sheet &sheet)
    {
        std::optional<BadInput> failure;
        const std::vector<Row> sample = sampleRows(sheet, failure);
        const bool isWanted = !sample.empty() && startTable(sample, sheet.name());
        if (isWanted) {
            for (const Row &row : sample)
                write(row);
        }
        if (failure)
            throw BadInput(*failure);
        for (Row row; isWanted && sheet.next(row);)
            write(row);
    }

    void finish()
    {
        // Whoever chooses a column wants the sheets that have it.
        for (const QString &refusal : m_refusals)
            m_reading.note(m_foundTextColumn ? Note::Kind::Guessed : Note::Kind::Damaged, refusal);
        if (m_refusals.isEmpty())
            m_writer.finish();
    }

private:
    /// False if the sheet lacks the chosen column.
    bool startTable(const std::vector<Row> &sample, const std::string &name)
    {
        const TableLayout layout = TableLayout::detect(sample, m_reading.options);
        try {
            m_writer.startTable(layout, name);
        } catch (const BadInput &refusal) {
            m_refusals << refusal.reason;
            return false;
        }
        if (layout.textIsGuessed && layout.columns.size() == 1)
            m_writer.note(Note::Kind::Doubtful, Tr::tr("Its only column was taken for the text."));
        m_foundTextColumn = true;
        m_width = layout.columns.size();
        m_sawSurplus = false;
        return true;
    }

    void write(const Row &row)
    {
        if (row.cells.size() > m_width && !std::exchange(m_sawSurplus, true))
            m_writer.note(Note::Kind::Guessed, Tr::tr("Cells to the right of the table were left out."));
        if (m_writer.admit(row))
            m_writer.write(row);
    }

    Reading &m_reading;
    RecordWriter m_writer;
    bool m_foundTextColumn = false;
    QStringList m_refusals;
    std::size_t m_width = 0;
    bool m_sawSurplus = false;
};

} // namespace

void readWorkbook(Stream &bytes, Reading &reading)
{
    WorkbookReader reader(reading);
    visitSheets(bytes, reading, [&](Sheet &sheet) { reader.read(sheet); });
    reader.finish();
}

} // namespace gramscope::ingest
