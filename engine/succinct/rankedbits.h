#pragma once

#include "engine/core/checkedspan.h"
#include "engine/succinct/bits.h"

namespace gramscope::succinct {

/// Thirty-two bits of a bitmap beside the number of ones before them, so that a rank takes one load.
struct RankedWord
{
    static constexpr unsigned Bits = 32;

    std::uint32_t bits = 0;
    std::uint32_t before = 0;
};

/// A stored bitmap of fewer than 2^32 ones.
class RankedBits
{
public:
    RankedBits() = default;
    explicit RankedBits(CheckedSpan<RankedWord> words)
        : m_words(words)
    {
    }

    std::span<const RankedWord> words() const { return m_words.all(); }

    bool operator[](std::uint32_t index) const
    {
        return m_words[index / RankedWord::Bits].bits >> index % RankedWord::Bits & 1;
    }

    void prefetch(std::uint32_t index) const
    {
        succinct::prefetch(words().data() + std::min<std::size_t>(index / RankedWord::Bits, m_words.size()));
    }

    /// The number of ones before `index`.
    std::uint32_t rank(std::uint32_t index) const
    {
        const RankedWord word = m_words[index / RankedWord::Bits];
        return word.before + std::uint32_t(std::popcount(word.bits & lowMask(index % RankedWord::Bits)));
    }

private:
    CheckedSpan<RankedWord> m_words;
};

/// Makes the words of a RankedBits from its ones, in rising order. `Sink` takes each RankedWord.
template<typename Sink>
class RankedBitsWriter
{
public:
    explicit RankedBitsWriter(Sink sink)
        : m_sink(sink)
    {
    }

    void set(std::uint32_t index)
    {
        advanceTo(index / RankedWord::Bits);
        m_word.bits |= 1U << index % RankedWord::Bits;
    }

    void finish(std::uint64_t size) { advanceTo(divideRoundingUp(size, RankedWord::Bits)); }

private:
    void advanceTo(std::uint64_t word)
    {
        for (; m_written < word; ++m_written) {
            m_sink(m_word);
            m_word = {.before = m_word.before + std::uint32_t(std::popcount(m_word.bits))};
        }
    }

    Sink m_sink;
    RankedWord m_word;
    std::uint64_t m_written = 0;
};

} // namespace gramscope::succinct
