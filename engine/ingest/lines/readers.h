#pragma once

#include "engine/ingest/reading/reading.h"

// The readers of plain text and of formats that go line by line. See reading.h for what every reader keeps
// to.
namespace gramscope::ingest {

void readText(Stream &text, Reading &reading);

bool looksLikeConllu(std::string_view head);
void readConllu(Stream &text, Reading &reading);

bool looksLikeVertical(std::string_view head);
void readVertical(Stream &text, Reading &reading);

bool isLeipzigSentences(std::string_view plainName, std::string_view head);
/// The files that are worked out from the sentences, other than the word list.
bool isLeipzigExtra(std::string_view plainName, std::string_view head);
void readLeipzig(Stream &text, Reading &reading);

} // namespace gramscope::ingest
