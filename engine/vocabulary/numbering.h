#pragma once

#include "engine/core/ids.h"
#include "engine/jobs/job.h"
#include "engine/store/output.h"
#include "engine/text/folding.h"
#include "engine/vocabulary/layout.h"
#include "engine/vocabulary/spellingtable.h"

namespace gramscope::vocabulary {

/// Groups the spellings that were met into words, gives both their lasting numbers, and writes them.
class Numbering
{
public:
    /// `counts` go by the table's own numbers. Both must outlive this object.
    Numbering(const SpellingTable &table, std::span<const std::uint64_t> counts, text::Folding folding,
              jobs::Job &job);

    std::uint32_t wordCount() const { return m_wordCount; }

    /// By the table's numbers.
    const std::vector<SpellingId> &spellings() const { return m_spellings; }

    std::uint64_t count(SpellingId spelling) const { return m_counts[m_tableIds[number(spelling)]]; }
    WordId wordOf(SpellingId spelling) const
    {
        return WordId(number(spelling) < m_wordCount ? number(spelling)
                                                     : m_variantWords[number(spelling) - m_wordCount]);
    }

    /// How many documents hold each word and each spelling, by lasting number; both may be empty.
    /// It finishes the file.
    void write(store::FileWriter file, std::span<const std::uint32_t> wordDocuments,
               std::span<const std::uint32_t> spellingDocuments, jobs::Job &job) const;

private:
    std::string_view text(std::uint64_t spelling) const { return m_table[m_tableIds[spelling]]; }
    void writeSpellings(store::FileWriter &file) const;
    void writeCounts(store::FileWriter &file) const;
    void writeFirstSeen(store::FileWriter &file) const;

    const SpellingTable &m_table;
    std::span<const std::uint64_t> m_counts;
    text::Folding m_folding;
    std::uint32_t m_wordCount = 0;
    std::vector<SpellingId> m_spellings;
    std::vector<std::uint32_t> m_tableIds; ///< The inverse of m_spellings.
    std::vector<std::uint32_t> m_variantWords;
};

} // namespace gramscope::vocabulary
