#pragma once

#include "engine/core/checkedspan.h"
#include "engine/succinct/bits.h"

namespace gramscope::succinct {

/// Reads what a BitWriter wrote. Passing the end throws Error::Kind::Damaged.
class BitReader
{
public:
    /// The bits from `begin` up to `end`. Sixteen more bytes must be readable after `bytes`.
    BitReader(std::span<const char> bytes, std::uint64_t begin, std::uint64_t end)
        : m_bytes(bytes.data())
        , m_position(begin)
        , m_end(end)
    {
        expectIntact(begin <= end && end <= bytes.size() * 8);
    }

    const char *bytes() const { return m_bytes; }
    std::uint64_t position() const { return m_position; }
    std::uint64_t remaining() const { return m_end - m_position; }

    std::uint64_t read(std::uint64_t width)
    {
        expectIntact(width <= MaxLoadBits && width <= remaining());
        const std::uint64_t value = loadBits(m_bytes, m_position) & lowMask(unsigned(width));
        m_position += width;
        return value;
    }

    /// The number of zeros before the next one.
    std::uint64_t readUnary()
    {
        for (std::uint64_t zeros = 0;; zeros += MaxLoadBits) {
            const auto run = unsigned(std::countr_zero(loadBits(m_bytes, m_position) | 1ULL << MaxLoadBits));
            expectIntact(run < remaining());
            m_position += run;
            if (run < MaxLoadBits) [[likely]] {
                ++m_position;
                return zeros + run;
            }
        }
    }

private:
    const char *m_bytes;
    std::uint64_t m_position;
    std::uint64_t m_end;
};

} // namespace gramscope::succinct
