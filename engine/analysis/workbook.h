#pragma once

#include "engine/analysis/tablefile.h"

namespace gramscope::analysis {

/// As XLSX. Rows that a sheet cannot take go on in the next, and the notes have the last. Text is never a
/// formula. A text that is too long for a cell throws Error::Kind::Usage.
void writeWorkbook(const TableFile &table, QIODevice &file);

} // namespace gramscope::analysis
