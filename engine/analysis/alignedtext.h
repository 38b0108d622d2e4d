#pragma once

#include "engine/analysis/tablefile.h"

namespace gramscope::analysis {

/// In columns of spaces for a font of fixed width, after the notes. The rows are asked for twice.
void writeAlignedText(const TableFile &table, QIODevice &file);

} // namespace gramscope::analysis
