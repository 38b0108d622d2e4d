#pragma once

#include "engine/ingest/reading/reading.h"

// The readers of pages and office documents. See reading.h for what every reader keeps to.
namespace gramscope::ingest {

void readHtml(Stream &text, Reading &reading);
void readXml(Stream &text, Reading &reading);

/// DOCX, ODT and EPUB. Sets reading.format.
void readPackage(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
