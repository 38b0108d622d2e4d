#pragma once

#include "engine/analysis/tablefile.h"
#include "ui/models/place.h"

namespace gramscope::ui {

/// Writes every row, with the columns whose keys are not left out. Returns the number of rows.
std::uint64_t exportRows(const RowSource &source, const QStringList &leftOut, analysis::TableFile file,
                         analysis::TableFile::Format format, jobs::Job &job);

/// The rows of these ranges, as cells that paste into a spreadsheet.
QString rowsAsCells(const RowSource &source, const QStringList &leftOut, const std::vector<Page> &ranges,
                    jobs::Job &job);

} // namespace gramscope::ui
