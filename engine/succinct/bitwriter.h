#pragma once

#include "engine/succinct/bits.h"

#include <utility>
#include <vector>

namespace gramscope::succinct {

/// Appends bits to 64-bit words, lowest bit first.
class BitWriter
{
public:
    /// `value` must fit in `width` bits, which may be 0 to 64.
    [[gnu::always_inline]] void write(std::uint64_t value, unsigned width)
    {
        const unsigned used = m_size % 64;
        m_pending |= value << used;
        m_size += width;
        if (used + width >= 64) {
            m_words.push_back(m_pending);
            m_pending = used == 0 ? 0 : value >> (64 - used);
        }
    }

    /// `zeros` zero bits, then a one.
    void writeUnary(std::uint64_t zeros)
    {
        for (; zeros >= 64; zeros -= 64)
            write(0, 64);
        write(std::uint64_t(1) << zeros, unsigned(zeros) + 1);
    }

    /// Pads with zeros to a multiple of `bits`, which is at most 64.
    void align(unsigned bits) { write(0, (bits - m_size % bits) % bits); }

    /// Bits written so far, those already taken included.
    std::uint64_t size() const { return m_size; }

    /// Hands over the full words, so that a long sequence can go to disk as it grows.
    std::vector<std::uint64_t> takeFullWords() { return std::exchange(m_words, {}); }

    /// Pads the last word, and hands over all that was not taken.
    std::vector<std::uint64_t> finish()
    {
        align(64);
        return takeFullWords();
    }

private:
    std::vector<std::uint64_t> m_words;
    std::uint64_t m_pending = 0;
    std::uint64_t m_size = 0;
};

} // namespace gramscope::succinct
