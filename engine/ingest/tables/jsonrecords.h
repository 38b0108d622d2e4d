#pragma once

#include "engine/ingest/base/stream.h"

namespace gramscope::ingest {

/// Cuts JSON into records without parsing it: lines, values one after another, or the items of an array.
class JsonRecords
{
public:
    /// `byLine` if it is known to be JSON Lines, where a broken record harms no other.
    JsonRecords(Stream &text, bool byLine);

    /// Valid until the next call.
    std::optional<std::string_view> next();
    /// Where the last record began.
    std::uint64_t line() const { return m_line; }

private:
    bool skipToValue();

    Stream &m_text;
    bool m_byLine;
    std::uint64_t m_line = 1;
    std::uint64_t m_linesInRecord = 0;
    std::uint64_t m_openArrays = 0;
};

/// Makes strict JSON of what common writers emit: halves of surrogate pairs, raw control characters, NaN,
/// and numbers past 64 bits. `changedText` is set if a character had to be replaced.
std::string mendedJson(std::string_view record, bool &changedText);

} // namespace gramscope::ingest
