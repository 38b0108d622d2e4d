#pragma once

#include "engine/ingest/messages/messageheaders.h"
#include "engine/ingest/reading/reading.h"

namespace gramscope::ingest {

/// Undoes the chunks and the compression of an HTTP response, in `body` itself. Some crawlers have done so
/// and kept the headers, so the bytes have the last word.
///
/// On a fault it throws BadInput, and leaves what could be unpacked.
void unpackHttpBody(std::string &body, const MessageHeaders &headers, Reading &reading);

} // namespace gramscope::ingest
