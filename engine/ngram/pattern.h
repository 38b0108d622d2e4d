#pragma once

#include "engine/ngram/slots.h"
#include "engine/ngram/table.h"

namespace gramscope::ngram {

/// The numbers of the words that a slot accepts.
class WordSet
{
public:
    /// In any order, and with repeats.
    explicit WordSet(std::vector<std::uint32_t> words);

    /// Rising.
    std::span<const std::uint32_t> words() const { return m_words; }
    std::size_t size() const { return m_words.size(); }

    bool contains(std::uint32_t word) const
    {
        if (m_bitmap.empty())
            return std::ranges::find(m_words, word) != m_words.end();
        return word / 64 < m_bitmap.size() && (m_bitmap[word / 64] >> word % 64 & 1);
    }

    bool intersects(const WordSet &other) const;

private:
    std::vector<std::uint32_t> m_words;
    std::vector<std::uint64_t> m_bitmap; ///< Unless the words are few.
};

/// A shape whose slots were looked up in the vocabulary.
struct Pattern
{
    bool accepts(const Table &table, Rank rank, SlotSet slots) const
    {
        for (unsigned rest = slots; rest != 0; rest &= rest - 1) {
            const auto slot = std::size_t(std::countr_zero(rest));
            if (!sets[slot]->contains(table.word(rank, slot)))
                return false;
        }
        return true;
    }

    /// Whether some n-gram could match both. They have the same length.
    bool overlaps(const Pattern &other) const;

    Shape shape;
    std::array<const WordSet *, MaxLength> sets{}; ///< For the slots that are `given`.
    SlotSet given = 0;
    SlotSet summed = 0;
    SlotSet filled = 0; ///< As in Row.
};

/// All that a query stands for.
struct Patterns
{
    std::vector<std::optional<WordSet>> sets; ///< What they point to.
    std::vector<Pattern> patterns; ///< By length, then by their summed slots.
};

} // namespace gramscope::ngram
