#pragma once

#include "engine/platform/memory.h"

#include <string_view>

namespace gramscope::analysis {

/// Numbers the texts that sort keys see, in the order in which they first come. The empty one is 0.
///
/// Most are short and recur millions of times. So unlike a SpellingTable it spends memory to hold a short
/// text in its slot, and takes many at once, whose cache misses overlap.
class KeyTexts
{
public:
    static constexpr std::size_t Batch = 256;
    /// So many bytes must be readable from the start of each text, as they are in a stored one.
    static constexpr std::size_t ShortBytes = 12;

    KeyTexts();

    /// Takes at most Batch texts.
    void number(std::span<const std::string_view> texts, std::span<std::uint32_t> numbers);

    std::uint32_t size() const { return std::uint32_t(m_bounds.size() - 1); }

    std::string_view operator[](std::uint32_t number) const
    {
        return {m_bytes.data() + m_bounds[number], m_bounds[number + 1] - m_bounds[number]};
    }

private:
    /// A short text, filled up with a byte that no text has; or the hash of a longer one, and a tail that no
    /// short one has.
    struct Slot
    {
        static constexpr std::uint32_t Free = UINT32_MAX;

        std::uint64_t head = 0;
        std::uint32_t tail = 0;
        std::uint32_t number = Free;
    };

    static Slot slotFor(std::string_view text);
    std::size_t homeOf(const Slot &slot) const;
    std::uint32_t find(const Slot &wanted, std::string_view text);
    std::uint32_t add(std::size_t at, const Slot &slot, std::string_view text);

    unsigned m_slotBits = 8;
    platform::LargeVector<Slot> m_slots;
    platform::LargeVector<char> m_bytes;
    platform::LargeVector<std::size_t> m_bounds{0};
};

} // namespace gramscope::analysis
