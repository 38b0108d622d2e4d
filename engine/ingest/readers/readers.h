#pragma once

#include "engine/ingest/reading.h"
#include "engine/ingest/stream.h"

// One reader a format. `text` is valid UTF-8 with LF line ends; `bytes` is the file as it is; `head` is the
// start of the text, in whole lines if it has several.
//
// A reader that cannot go on ends its document and throws BadInput. It notes lesser faults and continues.

namespace gramscope::ingest {

void readText(Stream &text, Reading &reading);

/// Whether it holds records with text, as against other data.
bool looksLikeJsonRecords(std::string_view head, std::string_view suffix, const Options &options);
void readJson(Stream &text, Reading &reading);

/// Only a header that names a text column tells a table from prose with commas.
bool looksLikeCsv(std::string_view head, const Options &options);
bool namesTextColumn(Stream &text, const Reading &reading);
void readCsv(Stream &text, Reading &reading);

void readHtml(Stream &text, Reading &reading);
void readXml(Stream &text, Reading &reading);

bool looksLikeConllu(std::string_view head);
void readConllu(Stream &text, Reading &reading);

bool looksLikeVertical(std::string_view head);
void readVertical(Stream &text, Reading &reading);

bool isLeipzigSentences(std::string_view plainName, std::string_view head);
/// The files that are worked out from the sentences, other than the word list.
bool isLeipzigExtra(std::string_view plainName, std::string_view head);
void readLeipzig(Stream &text, Reading &reading);

/// Word lists, n-gram counts and Google Books, as reading.format says.
void readCounts(Stream &text, Reading &reading);

/// DOCX, ODT and EPUB. Sets reading.format.
void readPackage(Stream &bytes, Reading &reading);
void readPdf(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
