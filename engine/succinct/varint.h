#pragma once

#include "engine/core/checkedspan.h"

#include <cstdint>
#include <string>

namespace gramscope::succinct {

/// Seven bits a byte, lowest first; the top bit says that more follow.
inline void appendVarint(std::string &out, std::uint64_t value)
{
    for (; value >= 0x80; value >>= 7)
        out.push_back(char(value | 0x80));
    out.push_back(char(value));
}

/// Reads one number and moves `at` past it, but never past `end`.
inline std::uint64_t readVarint(const char *&at, const char *end)
{
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
        expectIntact(at < end && shift < 64);
        const auto byte = std::uint8_t(*at++);
        value |= std::uint64_t(byte & 0x7f) << shift;
        if (byte < 0x80) [[likely]]
            return value;
    }
}

} // namespace gramscope::succinct
