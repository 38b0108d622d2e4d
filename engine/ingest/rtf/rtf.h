#pragma once

#include "engine/ingest/reading/reading.h"

namespace gramscope::ingest {

bool looksLikeRtf(std::string_view start);
/// The body, and then its footnotes and text boxes, with tracked changes accepted. See reading.h for what
/// every reader keeps to.
void readRtf(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
