#pragma once

#include "engine/succinct/bitreader.h"
#include "engine/succinct/bitwriter.h"
#include "engine/succinct/rawvector.h"

#include <algorithm>
#include <array>

namespace gramscope::succinct {

/// Ways to store a rising list as the gaps between its numbers.
enum class GapCode : std::uint32_t {
    /// Buckets that double from a power of two, with all unary parts ahead of all binary parts. Where a
    /// gap starts then does not depend on decoding the one before.
    Split,
    Gamma,
    Delta,
    Golomb, ///< Buckets of 0.69 times the mean gap.
    Teuhola, ///< Buckets that double from the median gap.
};

/// Elias's gamma code, for a number from 1.
void writeGamma(BitWriter &out, std::uint64_t value);

inline std::uint64_t readGamma(BitReader &in)
{
    const std::uint64_t width = in.readUnary();
    const std::uint64_t low = in.read(width);
    return std::uint64_t(1) << width | low;
}

/// A gap from 1, in buckets that double from two to the power of `order`: the exponential Golomb code.
void writeDoubling(BitWriter &out, std::uint64_t gap, unsigned order);

inline std::uint64_t readDoubling(BitReader &in, unsigned order)
{
    const std::uint64_t width = in.readUnary() + order;
    const std::uint64_t low = in.read(width);
    return (std::uint64_t(1) << width | low) - lowMask(order);
}

/// Finds the order under which doubling buckets make some gaps shortest, judged by their lengths.
class GapWidths
{
public:
    void add(std::uint64_t gap)
    {
        const auto width = unsigned(std::bit_width(gap - 1));
        ++m_ofWidth[width];
        ++m_count;
        m_widest = std::max(m_widest, width);
    }

    unsigned bestOrder() const;

private:
    std::array<std::uint32_t, 65> m_ofWidth{};
    std::uint64_t m_count = 0;
    unsigned m_widest = 0;
};

/// Writes strictly rising numbers below 2^31, at least one. Their count is the caller's to store.
void writeGaps(BitWriter &out, GapCode code, std::span<const std::uint32_t> numbers);

/// Sets `numbers` to those of a list that are below `limit`. The reader spans exactly the list.
void readGaps(BitReader in, GapCode code, std::uint64_t count, std::uint32_t limit,
              RawVector<std::uint32_t> &numbers);

} // namespace gramscope::succinct
