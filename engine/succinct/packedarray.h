#pragma once

#include "engine/core/checkedspan.h"
#include "engine/succinct/bitwriter.h"

#include <algorithm>

namespace gramscope::succinct {

/// Stored numbers of one width, the least that holds them all.
///
/// Layout, in 64-bit words: the count, the width, the numbers, and one word of padding.
class PackedArray
{
public:
    PackedArray() = default;

    explicit PackedArray(CheckedSpan<std::uint64_t> words)
        : m_size(words[0])
        , m_width(words[1])
    {
        expectIntact(words.size() >= 3 && m_width >= 1 && (m_width <= MaxLoadBits || m_width == 64)
                     && m_size <= (words.size() - 3) * 64 / m_width);
        m_bits = &words[2];
        m_mask = ~std::uint64_t(0) >> (64 - m_width);
    }

    static unsigned widthFor(std::uint64_t maximum)
    {
        return maximum >> MaxLoadBits ? 64 : unsigned(std::bit_width(maximum | 1));
    }

    /// Encodes `valueAt(0)` to `valueAt(count - 1)`, asking for each twice.
    template<typename ValueAt>
    static std::vector<std::uint64_t> encode(std::uint64_t count, ValueAt valueAt)
    {
        std::uint64_t anyBits = 1;
        for (std::uint64_t i = 0; i < count; ++i)
            anyBits |= valueAt(i);
        const unsigned width = widthFor(anyBits);

        BitWriter out;
        out.write(count, 64);
        out.write(width, 64);
        for (std::uint64_t i = 0; i < count; ++i)
            out.write(valueAt(i), width);
        out.write(0, 64);
        return out.finish();
    }

    template<typename Values>
    static std::vector<std::uint64_t> encode(const Values &values)
    {
        return encode(values.size(), [&](std::uint64_t i) { return std::uint64_t(values[i]); });
    }

    std::uint64_t size() const { return m_size; }

    [[gnu::always_inline]] std::uint64_t operator[](std::uint64_t index) const
    {
        expectIntact(index < m_size);
        return loadBits(m_bits, index * m_width) & m_mask;
    }

    void prefetch(std::uint64_t index) const
    {
        succinct::prefetch(m_bits + std::min(index, m_size) * m_width / 64);
    }

    /// In a rising array, the first index from `begin` up to `end` whose number exceeds `value`.
    std::uint64_t upperBound(std::uint64_t begin, std::uint64_t end, std::uint64_t value) const
    {
        while (begin < end) {
            const std::uint64_t middle = begin + (end - begin) / 2;
            if ((*this)[middle] <= value)
                begin = middle + 1;
            else
                end = middle;
        }
        return begin;
    }

private:
    const std::uint64_t *m_bits = nullptr;
    std::uint64_t m_size = 0;
    std::uint64_t m_width = 0;
    std::uint64_t m_mask = 0;
};

} // namespace gramscope::succinct
