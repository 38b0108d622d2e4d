#pragma once

#include "engine/ingest/recognition/textformat.h"

namespace gramscope::ingest {

/// Tells the formats that are not decoded as a whole: those whose readers take bytes, and those that have no
/// reader. Absent for all else.
std::optional<Verdict> byteFormat(const Entry &entry, std::string_view start, const Options &options);

} // namespace gramscope::ingest
