#pragma once

#include "engine/core/structure.h"
#include "engine/ingest/pdf/extraction.h"

namespace gramscope::ingest::pdf {

/// Title, author and date: from the information dictionary, or else from the XMP packet.
Fields fieldsOf(const Properties &properties);

} // namespace gramscope::ingest::pdf
