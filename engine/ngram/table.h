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
        , m_hasLeads(file.has(layout::Leads))
        , m_rowWords(length - m_hasLeads)
    {
        expectIntact(m_rowWords > 0);
        m_size = m_rows.size() / m_rowWords;
        if (m_hasLeads) {
            m_leads = file.packed(layout::Leads);
            m_leadPages = file.array<layout::LeadPage>(layout::LeadPages);
        }
    }

    std::size_t length() const { return m_length; }
    std::uint64_t size() const { return m_size; }

    [[gnu::always_inline]] std::uint32_t word(Rank rank, std::size_t slot) const
    {
        if (slot > 0 || !m_hasLeads)
            return std::uint32_t(m_rows[rank * m_rowWords + slot - m_hasLeads]);
        const layout::LeadPage &page = m_leadPages[rank / layout::PageRows];
        const std::uint64_t upToRow = page.rows << (layout::PageRows - 1 - rank % layout::PageRows);
        return std::uint32_t(m_leads[page.before + std::uint64_t(std::popcount(upToRow)) - 1]);
    }

    /// Starts to fetch a row's first word, or else its others.
    void prefetch(Rank rank, std::size_t slot) const
    {
        if (slot > 0 || !m_hasLeads)
            m_rows.prefetch(rank * m_rowWords + slot - m_hasLeads);
        else
            succinct::prefetch(m_leadPages.all().data()
                               + std::min(rank / layout::PageRows, m_leadPages.size()));
    }

    void prefetch(Rank rank) const
    {
        prefetch(rank, 0);
        prefetch(rank, m_length - 1);
    }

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
    bool m_hasLeads;
    std::size_t m_rowWords;
    std::uint64_t m_size = 0;
    succinct::PackedArray m_leads;
    CheckedSpan<layout::LeadPage> m_leadPages;
};

} // namespace gramscope::ngram
