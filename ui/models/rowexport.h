#pragma once

#include "engine/analysis/tablewriter.h"
#include "ui/models/rowsource.h"

namespace gramscope::ui {

/// Writes every row. The file appears whole or not at all. Returns the number of rows.
std::uint64_t exportRows(const RowSource &source, const QString &path, analysis::TableFormat format,
                         jobs::Job &job);

/// The rows of these ranges, as cells that paste into a spreadsheet.
QString rowsAsCells(const RowSource &source, const std::vector<Page> &ranges, jobs::Job &job);

} // namespace gramscope::ui
