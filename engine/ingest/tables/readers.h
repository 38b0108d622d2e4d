#pragma once

#include "engine/ingest/reading/reading.h"

// The readers of records and counts. See reading.h for what every reader keeps to.
namespace gramscope::ingest {

/// Whether it holds records with text, as against other data.
bool looksLikeJsonRecords(std::string_view head, std::string_view suffix, const Options &options);
void readJson(Stream &text, Reading &reading);

/// Only a header that names a text column tells a table from prose with commas.
bool looksLikeCsv(std::string_view head, const Options &options);
bool namesTextColumn(Stream &text, const Reading &reading);
void readCsv(Stream &text, Reading &reading);

/// Word lists, n-gram counts and Google Books, as reading.format says.
void readCounts(Stream &text, Reading &reading);

} // namespace gramscope::ingest
