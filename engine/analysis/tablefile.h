#pragma once

#include "engine/analysis/tablewriter.h"
#include "engine/core/structure.h"

class QIODevice;

namespace gramscope::analysis {

/// A table that is to be saved, with notes on where it comes from.
struct TableFile
{
    enum class Format { Csv, Tsv, JsonLines, AlignedText, Workbook };

    struct Column
    {
        std::string name;
        bool isFlushRight = false;
    };

    using RowVisitor = std::function<void(std::span<const Cell>)>;

    /// The file appears whole or not at all; failures throw Error. Formats that have no room for the notes
    /// get them in a second file, at notesPath().
    void save(Format format) const;
    QString notesPath() const { return path + QStringLiteral(".about.txt"); }

    std::vector<Cell> titleCells() const;
    std::string notesAsText() const;

    QString path;
    std::vector<Column> columns;
    std::function<void(const RowVisitor &)> forEachRow;
    Fields notes;
};

/// To four decimals, or five significant digits if it is below 1. Further digits would only be noise.
double roundedForExport(double value);

} // namespace gramscope::analysis
