#pragma once

#include "engine/vocabulary/buildinput.h"
#include "engine/vocabulary/spellingtable.h"

namespace gramscope::vocabulary {

/// Takes in a counted collection, keeping its words in memory and its rows on disk.
///
/// A word's count comes from the rows of the lowest order that the collection has. In n-grams it is the
/// sum for the slot in which the word is commonest, which is the least that the word can have occurred.
class CountedWords
{
public:
    /// The longest word, or entry of a word list.
    static constexpr std::size_t MaxEntryBytes = 4096;

    explicit CountedWords(store::Output &output);

    /// One to MaxNgramOrder words in UTF-8, none empty or longer than MaxEntryBytes. Throws
    /// Error::Kind::Input otherwise, and when the counts of one order add up to more than 2^63.
    void add(std::span<const std::string_view> words, std::uint64_t count);

    bool isEmpty() const { return m_table.size() == 0; }

    /// Writes the vocabulary. The result lives as long as this object.
    const CountedNgrams &finish(text::Folding folding, jobs::Job &job);

private:
    struct Order
    {
        store::ScratchFile file; ///< A row is its words' numbers in m_table and its count, as varints.
        std::span<const char> rows;
        std::uint64_t occurrences = 0;
    };

    std::uint32_t intern(std::string_view word);

    std::vector<std::uint64_t> wordCounts(std::size_t order, const jobs::Job &job) const;

    template<typename Visit>
    void forEachRow(std::size_t order, Visit visit) const;

    store::Output &m_output;
    SpellingTable m_table;
    std::vector<Order> m_orders;
    std::array<std::uint32_t, MaxNgramOrder> m_previous{}; ///< Sorted input repeats its leading words.
    std::string m_row;
    std::vector<SpellingId> m_spellings;
    CountedNgrams m_ngrams;
};

} // namespace gramscope::vocabulary
