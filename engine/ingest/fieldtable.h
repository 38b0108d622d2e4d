#pragma once

#include "engine/core/structure.h"
#include "engine/ingest/base/note.h"
#include "engine/jobs/job.h"

namespace gramscope::ingest {

/// Reads a CSV or TSV file, or the first sheet of XLSX or ODS, from its header on. Cells are trimmed and
/// normalised, and all rows are as wide as the header. Doubts are added to `notes`. If it is no such table,
/// or cannot be read whole, this throws Error::Kind::Input.
FieldTable readFieldTable(const QString &path, std::vector<Note> &notes, jobs::Job &job);

} // namespace gramscope::ingest
