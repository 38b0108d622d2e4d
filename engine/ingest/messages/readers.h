#pragma once

#include "engine/ingest/reading/reading.h"

// The readers of mail and web archives. They take bytes, as each message has an encoding of its own. See
// reading.h for what every reader keeps to.
namespace gramscope::ingest {

/// EML, mbox and MHTML. Unless its name says so, only headers that a program wrote tell mail from a memo.
bool looksLikeMail(std::string_view start, std::string_view suffix);
void readMail(Stream &bytes, Reading &reading);

/// WARC and WET.
bool looksLikeWarc(std::string_view start);
void readWarc(Stream &bytes, Reading &reading);

} // namespace gramscope::ingest
