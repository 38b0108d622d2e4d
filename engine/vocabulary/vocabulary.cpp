#include "engine/vocabulary/vocabulary.h"

#include "engine/documents/storedfolding.h"
#include "engine/vocabulary/spellingtable.h"

namespace gramscope::vocabulary {

Vocabulary::Vocabulary(store::FileSet files, std::string_view name)
    : m_files(std::move(files))
{
    const store::MappedFile &file = m_files[name];
    m_runningWords = file.value<std::uint64_t>(layout::RunningWords);
    m_spellings = file.bytes(layout::Spellings);
    m_spellingBounds = file.packed(layout::SpellingBounds);
    m_variantBounds = file.packed(layout::VariantBounds);
    m_variantWords = file.packed(layout::VariantWords);
    m_wordCounts = file.packed(layout::WordCounts);
    m_wordDocuments = file.packed(layout::WordDocuments);
    m_spellingCounts = file.packed(layout::SpellingCounts);
    m_spellingDocuments = file.packed(layout::SpellingDocuments);
    m_firstSeen = file.packed(layout::FirstSeen);
    m_hash = file.packed(layout::Hash);
    if (file.has(layout::Common)) {
        m_common = file.array<WordId>(layout::Common).all();
        m_commonAbove = file.value<std::uint64_t>(layout::CommonAbove);
    }
    m_folding = documents::foldingOf(file);
    m_folded = FoldedWords(file, wordCount());
    expectIntact(m_spellingCounts.size() <= SpellingTable::MaxSize
                 && m_spellingCounts.size() == m_wordCounts.size() + m_variantWords.size());
}

std::optional<WordId> Vocabulary::find(std::string_view word) const
{
    return findFolded(text::foldWord(word, m_folding));
}

std::uint64_t Vocabulary::homeSlotOf(std::string_view folded) const
{
    return layout::homeSlot(hashWord(folded), m_hash.size());
}

std::optional<SpellingId> Vocabulary::findSpelling(std::string_view word) const
{
    std::string buffer;
    const std::string_view wanted = text::spelling(word, buffer);
    std::optional<SpellingId> found;
    if (const std::optional<WordId> id = find(word)) {
        forEachSpelling(*id, [&](SpellingId spelling) {
            if (text(spelling) == wanted)
                found = spelling;
        });
    }
    return found;
}

std::optional<WordId> Vocabulary::findFolded(std::string_view folded) const
{
    const std::uint64_t hash = hashWord(folded);
    std::uint64_t slot = layout::homeSlot(hash, m_hash.size());
    for (std::uint64_t probes = 0; probes < m_hash.size(); ++probes) {
        const std::uint64_t entry = m_hash[slot];
        if (entry == 0)
            return std::nullopt;
        if (((entry ^ hash) & succinct::lowMask(layout::TagBits)) == 0) {
            const auto word = WordId((entry >> layout::TagBits) - 1);
            expectIntact(number(word) < wordCount());
            if (text(word) == folded || text::foldWord(text(word), m_folding) == folded)
                return word;
        }
        slot = slot + 1 == m_hash.size() ? 0 : slot + 1;
    }
    throwDamaged();
}

} // namespace gramscope::vocabulary
