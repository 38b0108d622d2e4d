#include "engine/analysis/tablefile.h"

#include "engine/analysis/alignedtext.h"
#include "engine/analysis/workbook.h"
#include "engine/core/savefile.h"

#include <cmath>

namespace gramscope::analysis {

void TableFile::save(Format format) const
{
    if (format == Format::AlignedText || format == Format::Workbook) {
        return saveWhole(path, [&](QIODevice &file) {
            (format == Format::Workbook ? writeWorkbook : writeAlignedText)(*this, file);
            return true;
        });
    }
    QStringList names;
    for (const Column &column : columns)
        names << QString::fromStdString(column.name);
    const TableFormat lines = format == Format::Csv   ? TableFormat::ExcelCsv
                              : format == Format::Tsv ? TableFormat::Tsv
                                                      : TableFormat::JsonLines;
    exportTable(path, lines, names, [&](TableWriter &writer) {
        forEachRow([&](std::span<const Cell> cells) { writer.addRow(cells); });
    });
    if (!notes.empty())
        saveWhole(notesPath(),
                  [&](QIODevice &file) { return file.write(QByteArray::fromStdString(notesAsText())) >= 0; });
}

std::vector<Cell> TableFile::titleCells() const
{
    std::vector<Cell> cells;
    for (const Column &column : columns)
        cells.emplace_back(column.name);
    return cells;
}

std::string TableFile::notesAsText() const
{
    std::string text;
    for (const Field &note : notes)
        text += note.name + ": " + note.value + '\n';
    return text;
}

double roundedForExport(double value)
{
    return std::abs(value) >= 1 ? std::round(value * 1e4) / 1e4
                                : QByteArray::number(value, 'g', 5).toDouble();
}

} // namespace gramscope::analysis
