#pragma once

#include "engine/ingest/base/stream.h"

namespace gramscope::ingest {

/// What one file on disk has unpacked to so far, all layers together, held against its limit.
class Expansion
{
public:
    Expansion() = default;
    /// `factor` is the setting input.expansion.
    Expansion(std::uint64_t fileSize, std::uint64_t factor)
        : m_fileSize(fileSize)
        , m_factor(factor)
    {
    }

    void add(std::uint64_t bytes) { m_unpacked += bytes; }
    /// For when it is known in advance that the file will pass the limit.
    void condemn() { m_isCondemned = true; }

    std::uint64_t unpackedBytes() const { return m_unpacked; }
    bool isPastLimit() const;
    /// Whether unpacking all of it twice costs little.
    bool isOfSmallFile() const { return m_fileSize <= 8 << 20; }
    /// Whether `storedBytes` of ordinary text might have given this much. If so, the limit is far off.
    bool isOrdinaryFor(std::uint64_t storedBytes) const;

    /// For a file of which nothing has been handed on.
    BadInput leftOut() const;
    BadInput brokenOff() const;

private:
    std::uint64_t m_fileSize = 0;
    std::uint64_t m_factor = 1;
    std::uint64_t m_unpacked = 0;
    bool m_isCondemned = false;
};

} // namespace gramscope::ingest
