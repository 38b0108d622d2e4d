#pragma once

#include "engine/ingest/reading/reading.h"

namespace gramscope::ingest {

/// XLSX and ODS: each sheet as a CSV file is read. See reading.h for what every reader keeps to.
void readWorkbook(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
