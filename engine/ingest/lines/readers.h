#pragma once

#include "engine/ingest/reading/reading.h"

// The readers of plain text and of formats that go line by line. See reading.h for what every reader keeps
// to.
namespace gramscope::ingest {

void readText(Stream &text, Reading &reading);

bool looksLikeConllu(std::string_view head);
void readConllu(Stream &text, Reading &reading);

bool looksLikeVertical(std::string_view head);
/// Vertical text without any structure: words and punctuation, beside a column of well-known tags.
bool looksLikeTaggerOutput(std::string_view head);
/// Puts the names of the columns into reading.fields.
void readVertical(Stream &text, Reading &reading);

/// Tokens such as "owl/NN" and "owls_NNS_owl".
bool looksLikeTagged(std::string_view head);
void readTagged(Stream &text, Reading &reading);

/// SRT and WebVTT.
bool looksLikeSubtitles(std::string_view head, std::string_view suffix);
void readSubtitles(Stream &text, Reading &reading);

/// The transcripts of CHILDES and TalkBank.
bool looksLikeChat(std::string_view head, std::string_view suffix);
void readChat(Stream &text, Reading &reading);

bool isLeipzigSentences(std::string_view plainName, std::string_view head);
/// The files that are worked out from the sentences, other than the word list.
bool isLeipzigExtra(std::string_view plainName, std::string_view head);
void readLeipzig(Stream &text, Reading &reading);

} // namespace gramscope::ingest
