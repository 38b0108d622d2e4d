#include "engine/ingest/sheets/sheet.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/markup/package.h"

namespace gramscope::ingest {

bool Sheet::next(Row &row)
{
    do {
        m_reading.job.throwIfCancelled();
        row.cells.clear();
        m_rowBytes = 0;
        if (!readRow(row))
            return false;
    } while (row.cells.empty());
    return true;
}

void Sheet::setCell(Row &row, std::size_t column, std::string_view text)
{
    constexpr std::size_t MaxColumns = 16384;
    if (trimmed(text).empty())
        return;
    if (column >= MaxColumns)
        throw BadInput(Tr::tr("A sheet has more than %1 columns.").arg(MaxColumns));
    const std::size_t width = std::max(row.cells.size(), column + 1);
    m_reading.chargeUnpacked(text.size() + width - row.cells.size());
    if ((m_rowBytes += text.size()) > MaxRecordBytes)
        throw BadInput::tooLarge(MaxRecordBytes);
    row.cells.resize(width);
    row.cells[column] = text;
}

void visitSheets(Stream &bytes, Reading &reading, const SheetVisitor &visit)
{
    const Package package(bytes, reading);
    const bool isOds = package.has("content.xml");
    reading.format = isOds ? Format::Ods : Format::Xlsx;
    (isOds ? visitOdsSheets : visitXlsxSheets)(package, reading, visit);
}

} // namespace gramscope::ingest
