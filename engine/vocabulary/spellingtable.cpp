#include "engine/vocabulary/spellingtable.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace gramscope::vocabulary {

std::uint64_t hashWord(std::string_view word)
{
    return XXH3_64bits(word.data(), word.size());
}

std::uint32_t SpellingTable::intern(std::string_view spelling)
{
    const auto hash = std::uint32_t(hashWord(spelling));
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = hash & mask;
    for (; m_slots[slot].idPlusOne != 0; slot = (slot + 1) & mask) {
        if (m_slots[slot].hash == hash && (*this)[m_slots[slot].idPlusOne - 1] == spelling)
            return m_slots[slot].idPlusOne - 1;
    }

    if (size() == MaxSize || m_bytes.size() + spelling.size() > UINT32_MAX)
        throw Error(Error::Kind::Input, Tr::tr("The distinct words of one corpus may take at most 4 GiB."));
    m_bounds.push_back(std::uint32_t(m_bytes.append(spelling).size()));
    m_slots[slot] = {hash, size()};
    if (size() > m_slots.size() / 8 * 7 || (size() > m_slots.size() / 2 && m_slots.size() < 1 << 20))
        grow();
    return size() - 1;
}

void SpellingTable::grow()
{
    std::vector<Slot> slots(m_slots.size() * 2);
    const std::size_t mask = slots.size() - 1;
    for (const Slot &entry : m_slots) {
        if (entry.idPlusOne == 0)
            continue;
        std::size_t slot = entry.hash & mask;
        while (slots[slot].idPlusOne != 0)
            slot = (slot + 1) & mask;
        slots[slot] = entry;
    }
    m_slots = std::move(slots);
}

} // namespace gramscope::vocabulary
