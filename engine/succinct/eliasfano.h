#pragma once

#include "engine/core/checkedspan.h"
#include "engine/succinct/bits.h"

#include <algorithm>

namespace gramscope::succinct {

/// How Elias and Fano's code lays out `count` rising numbers below `bound`: the low bits of each, and then
/// a one for each, at its index plus its high bits. That takes about 2 + log2(bound / count) bits a number.
struct EliasFano
{
    /// There is at least one number.
    EliasFano(std::uint64_t count, std::uint64_t bound)
        : count(count)
        , lowBits(unsigned(std::min<int>(int(std::bit_width(bound / count | 1)) - 1, 48)))
        , bits(highStart() + count + (bound >> lowBits))
    {
    }

    std::uint64_t highStart() const { return count * lowBits; }

    /// Into zeros, in any order. Eight bytes past the list must be there.
    void put(char *list, std::uint64_t index, std::uint64_t value) const
    {
        const std::uint64_t low = index * lowBits;
        const std::uint64_t word =
            loadUnaligned<std::uint64_t>(list + low / 8) | (value & lowMask(lowBits)) << low % 8;
        std::memcpy(list + low / 8, &word, sizeof word);
        const std::uint64_t high = highStart() + index + (value >> lowBits);
        list[high / 8] = char(list[high / 8] | 1 << high % 8);
    }

    std::uint64_t count;
    unsigned lowBits;
    std::uint64_t bits;
};

/// Reads such a list forwards. If it is damaged, its numbers may be any.
class EliasFanoCursor
{
public:
    static constexpr std::uint64_t End = UINT64_MAX;

    /// Eight bytes past the list must be readable.
    EliasFanoCursor(std::span<const char> list, const EliasFano &shape)
        : m_list(list.data())
        , m_shape(shape)
    {
        expectIntact(shape.bits <= 8 * list.size());
        m_ones = loadOnes();
        advance();
    }

    std::uint64_t value() const { return m_value; }

    void advance()
    {
        if (m_read == m_shape.count) [[unlikely]] {
            m_value = End;
            return;
        }
        while (m_ones == 0)
            nextOnes();
        const std::uint64_t high = m_at + std::uint64_t(std::countr_zero(m_ones)) - m_read;
        m_ones &= m_ones - 1;
        m_value = high << m_shape.lowBits
                  | (loadBits(m_list, m_read++ * m_shape.lowBits) & lowMask(m_shape.lowBits));
    }

    /// To the first number that is not below the target.
    void skipTo(std::uint64_t target)
    {
        while (m_value < target) {
            const auto passed = m_read + std::uint64_t(std::popcount(m_ones));
            if (passed < m_shape.count && m_at + Step < passed + (target >> m_shape.lowBits)) {
                m_read = passed;
                nextOnes();
            } else {
                advance();
            }
        }
    }

private:
    static constexpr unsigned Step = 56;

    std::uint64_t loadOnes() const { return loadBits(m_list, m_shape.highStart() + m_at) & lowMask(Step); }

    void nextOnes()
    {
        m_at += Step;
        expectIntact(m_shape.highStart() + m_at < m_shape.bits);
        m_ones = loadOnes();
    }

    const char *m_list;
    EliasFano m_shape;
    std::uint64_t m_at = 0; ///< Among the high bits.
    std::uint64_t m_ones = 0; ///< Those from there on that are not yet read.
    std::uint64_t m_read = 0;
    std::uint64_t m_value = 0;
};

} // namespace gramscope::succinct
