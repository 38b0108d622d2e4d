#include "engine/analysis/keytexts.h"

#include "engine/succinct/bits.h"
#include "engine/vocabulary/spellingtable.h"

#include <array>

namespace gramscope::analysis {

KeyTexts::KeyTexts()
    : m_slots(std::size_t(1) << m_slotBits)
{
    const std::array<char, ShortBytes> readable{};
    const std::string_view empty(readable.data(), 0);
    find(slotFor(empty), empty);
}

inline KeyTexts::Slot KeyTexts::slotFor(std::string_view text)
{
    constexpr std::uint32_t TailOfLongText = 0xFF;
    if (text.size() > ShortBytes) [[unlikely]]
        return {vocabulary::hashWord(text), TailOfLongText};
    static constexpr auto Fillings = [] {
        std::array<std::uint8_t, 2 * ShortBytes> bytes{};
        std::fill(bytes.begin() + ShortBytes, bytes.end(), 0xFF);
        return bytes;
    }();
    const std::uint8_t *const filling = Fillings.data() + ShortBytes - text.size();
    using succinct::loadUnaligned;
    return {loadUnaligned<std::uint64_t>(text.data()) | loadUnaligned<std::uint64_t>(filling),
            loadUnaligned<std::uint32_t>(text.data() + 8) | loadUnaligned<std::uint32_t>(filling + 8)};
}

inline std::size_t KeyTexts::homeOf(const Slot &slot) const
{
    constexpr std::uint64_t Odd = 0x9e3779b97f4a7c15;
    return (slot.head ^ slot.head >> 29 ^ slot.tail * Odd) * Odd >> (64 - m_slotBits);
}

inline std::uint32_t KeyTexts::find(const Slot &wanted, std::string_view text)
{
    for (std::size_t at = homeOf(wanted);; at = (at + 1) & (m_slots.size() - 1)) {
        const Slot &slot = m_slots[at];
        if (slot.number == Slot::Free) [[unlikely]]
            return add(at, wanted, text);
        if (slot.head == wanted.head && slot.tail == wanted.tail
            && (text.size() <= ShortBytes || (*this)[slot.number] == text)) [[likely]]
            return slot.number;
    }
}

std::uint32_t KeyTexts::add(std::size_t at, const Slot &slot, std::string_view text)
{
    m_slots[at] = {slot.head, slot.tail, size()};
    m_bytes.insert(m_bytes.end(), text.begin(), text.end());
    m_bounds.push_back(m_bytes.size());
    if (size() > m_slots.size() / 2) {
        platform::LargeVector<Slot> old(std::size_t(1) << ++m_slotBits);
        old.swap(m_slots);
        for (const Slot &kept : old) {
            if (kept.number == Slot::Free)
                continue;
            for (at = homeOf(kept); m_slots[at].number != Slot::Free;)
                at = (at + 1) & (m_slots.size() - 1);
            m_slots[at] = kept;
        }
    }
    return size() - 1;
}

void KeyTexts::number(std::span<const std::string_view> texts, std::span<std::uint32_t> numbers)
{
    std::array<Slot, Batch> wanted;
    for (std::size_t at = 0; at < texts.size(); ++at) {
        wanted[at] = slotFor(texts[at]);
        succinct::prefetch(&m_slots[homeOf(wanted[at])]);
    }
    for (std::size_t at = 0; at < texts.size(); ++at)
        numbers[at] = find(wanted[at], texts[at]);
}

} // namespace gramscope::analysis
