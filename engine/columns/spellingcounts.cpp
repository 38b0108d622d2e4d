#include "engine/columns/spellingcounts.h"

namespace gramscope::columns {

SpellingCounts::SpellingCounts(const vocabulary::Vocabulary &vocabulary, bool keepCase, HashTable &table)
    : m_vocabulary(vocabulary)
    , m_firstFolded(keepCase ? vocabulary.spellingCount() : vocabulary.wordCount())
    , m_table(table)
{
}

SpellingCounts::Pair &SpellingCounts::hashed(SpellingId spelling)
{
    const std::uint32_t key = number(spelling) + 1;
    std::uint32_t slot = homeSlotOf(spelling);
    while (m_table.slots[slot].idPlusOne != key && m_table.slots[slot].idPlusOne != 0)
        slot = (slot + 1) % (1 << SlotBits);
    if (m_table.slots[slot].idPlusOne == key)
        return m_table.slots[slot].pair;
    if (m_used == MostHashed) {
        leaveHashTable();
        return m_pairs[number(spelling)];
    }
    m_table.usedSlots[m_used++] = std::uint16_t(slot);
    return (m_table.slots[slot] = {key}).pair;
}

void SpellingCounts::leaveHashTable()
{
    m_pairs = m_pairMemory.emplace((m_firstFolded + 64ULL) * sizeof(Pair)).as<Pair>();
    for (const std::uint16_t slot : usedSlots())
        m_pairs[m_table.slots[slot].idPlusOne - 1] = m_table.slots[slot].pair;
    m_used = 0;
}

void SpellingCounts::addEach(std::span<const SpellingId> spellings, std::size_t which)
{
    if (!m_pairs) {
        for (const SpellingId spelling : spellings) {
            m_vocabulary.prefetchWordOf(spelling);
            succinct::prefetch(&m_table.slots[homeSlotOf(spelling)]);
        }
    }
    for (const SpellingId spelling : spellings)
        add({spelling, {1 - which, which}});
}

void SpellingCounts::addWithExcess(Pair &pair, const Entry &entry)
{
    for (std::size_t which = 0; which < pair.size(); ++which) {
        const std::uint64_t sum = pair[which] + entry.counts[which];
        pair[which] = sum > UINT16_MAX ? Half : std::uint16_t(sum);
        m_excess[number(entry.spelling)][which] += sum - pair[which];
    }
}

void SpellingCounts::addExcess(Entry &entry) const
{
    if (const auto excess = m_excess.find(number(entry.spelling)); excess != m_excess.end())
        std::ranges::transform(entry.counts, excess->second, entry.counts.begin(), std::plus());
}

} // namespace gramscope::columns
