#pragma once

#include "engine/ngram/layout.h"
#include "engine/ngram/wordorders.h"
#include "engine/store/mappedfile.h"
#include "engine/succinct/gallop.h"

namespace gramscope::ngram {

/// An n-gram's place among those of its length, commonest first.
using Rank = std::uint64_t;

/// The numbers of an n-gram's words or, with ngram.case=keep, spellings. Unused slots are 0.
using Gram = std::array<std::uint32_t, MaxLength>;

/// The n-grams of one length and their counts, by rank. The file must outlive it.
class Table
{
public:
    Table(const store::MappedFile &file, std::size_t length)
        : m_length(length)
        , m_rows(file.packed(layout::Rows))
        , m_runCounts(file.packed(layout::RunCounts))
        , m_runStarts(file.packed(layout::RunStarts))
        , m_runPages(file.packed(layout::RunPages))
        , m_size(m_rows.size() / length)
    {
    }

    std::size_t length() const { return m_length; }
    std::uint64_t size() const { return m_size; }

    std::uint32_t word(Rank rank, std::size_t slot) const
    {
        return std::uint32_t(m_rows[rank * m_length + slot]);
    }
    void prefetch(Rank rank) const { m_rows.prefetch(rank * m_length); }

    Gram gram(Rank rank) const
    {
        Gram words{};
        for (std::size_t slot = 0; slot < m_length; ++slot)
            words[slot] = word(rank, slot);
        return words;
    }

    /// Most pages lie within one run, and take no search.
    std::uint64_t count(Rank rank) const
    {
        const std::uint64_t page = rank / layout::PageRows;
        return m_runCounts[succinct::bisect(m_runPages[page], m_runPages[page + 1],
                                            [&](std::size_t run) { return m_runStarts[run + 1] <= rank; })];
    }

private:
    std::size_t m_length;
    succinct::PackedArray m_rows;
    succinct::PackedArray m_runCounts;
    succinct::PackedArray m_runStarts;
    succinct::PackedArray m_runPages;
    std::uint64_t m_size;
};

} // namespace gramscope::ngram
