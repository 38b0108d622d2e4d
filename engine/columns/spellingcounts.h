#pragma once

#include "engine/platform/memory.h"
#include "engine/succinct/setkernels.h"
#include "engine/vocabulary/vocabulary.h"

#include <map>

namespace gramscope::columns {

/// Two counts for each spelling of a vocabulary, such as before and after some hits.
///
/// They start in a small hash table, since clearing and scanning a counter for every spelling would take
/// longer than all else for a rare word. They move to such counters when they outgrow it.
class SpellingCounts
{
public:
    struct Entry
    {
        std::uint64_t sum() const { return counts[0] + counts[1]; }

        SpellingId spelling{};
        std::array<std::uint64_t, 2> counts{};
    };

    /// Small counters stay in the cache. One that has an excess stays at Half or above.
    using Pair = std::array<std::uint16_t, 2>;

    struct Slot
    {
        std::uint32_t idPlusOne = 0;
        Pair pair{};
    };

    static constexpr unsigned SlotBits = 13;
    static constexpr std::size_t MostHashed = (1 << SlotBits) / 2;

    /// Its owner gives it, all zeros, so that it can share a page with other tables.
    struct HashTable
    {
        std::array<Slot, 1 << SlotBits> slots;
        std::array<std::uint16_t, MostHashed> usedSlots{};
    };

    /// Unless `keepCase`, a word is counted under its commonest spelling. The vocabulary and the table must
    /// outlive this.
    SpellingCounts(const vocabulary::Vocabulary &vocabulary, bool keepCase, HashTable &table);

    /// Its counts are not both 0. A spelling that the vocabulary lacks throws Error::Kind::Damaged.
    void add(Entry entry)
    {
        if (number(entry.spelling) >= m_firstFolded) {
            entry.spelling = SpellingId(m_vocabulary.wordOf(entry.spelling));
            expectIntact(number(entry.spelling) < m_firstFolded);
        }
        Pair &pair = m_pairs ? m_pairs[number(entry.spelling)] : hashed(entry.spelling);
        const std::uint64_t first = pair[0] + entry.counts[0];
        const std::uint64_t second = pair[1] + entry.counts[1];
        if ((first | second) > UINT16_MAX) [[unlikely]]
            addWithExcess(pair, entry);
        else
            pair = {std::uint16_t(first), std::uint16_t(second)};
    }

    /// Adds one to one of the counts of each.
    void addEach(std::span<const SpellingId> spellings, std::size_t which);

    /// Calls `visit(const Entry &)` for each spelling that has a count, in no stated order.
    template<typename Visit>
    void forEach(Visit visit) const
    {
        for (const std::uint16_t slot : usedSlots())
            visit(entryOf(m_table.slots[slot].idPlusOne - 1, m_table.slots[slot].pair));
        for (std::uint32_t block = 0; m_pairs && block < m_firstFolded; block += 64) {
            for (std::uint64_t seen = succinct::nonZeroOf64(m_pairs + block); seen != 0; seen &= seen - 1) {
                const std::uint32_t spelling = block + std::uint32_t(std::countr_zero(seen));
                visit(entryOf(spelling, m_pairs[spelling]));
            }
        }
    }

private:
    static constexpr std::uint16_t Half = 0x8000;

    static std::uint32_t homeSlotOf(SpellingId spelling)
    {
        return number(spelling) * 0x9e3779b1 >> (32 - SlotBits);
    }

    std::span<const std::uint16_t> usedSlots() const { return std::span(m_table.usedSlots).first(m_used); }

    /// Leaves the hash table if it has no room for the spelling.
    Pair &hashed(SpellingId spelling);
    void leaveHashTable();
    void addWithExcess(Pair &pair, const Entry &entry);

    Entry entryOf(std::uint32_t spelling, Pair pair) const
    {
        Entry entry{SpellingId(spelling), {pair[0], pair[1]}};
        if (entry.sum() >= Half) [[unlikely]]
            addExcess(entry);
        return entry;
    }

    void addExcess(Entry &entry) const;

    const vocabulary::Vocabulary &m_vocabulary;
    std::uint32_t m_firstFolded;

    HashTable &m_table;
    std::size_t m_used = 0;

    std::optional<platform::ZeroedMemory> m_pairMemory;
    Pair *m_pairs = nullptr; ///< By spelling, once the table has been left.
    std::map<std::uint32_t, std::array<std::uint64_t, 2>> m_excess;
};

} // namespace gramscope::columns
