#pragma once

#include "engine/ingest/reading/reading.h"

namespace gramscope::ingest {

/// See reading.h for what every reader keeps to.
void readPdf(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
