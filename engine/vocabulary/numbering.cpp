#include "engine/vocabulary/numbering.h"

#include "engine/documents/storedfolding.h"
#include "engine/vocabulary/foldedwords.h"
#include "engine/vocabulary/stringsort.h"

#include <numeric>

namespace gramscope::vocabulary {

namespace {

/// The folded form of each spelling. Most are the spelling itself, and take no room.
class FoldedForms
{
public:
    FoldedForms(const SpellingTable &table, text::Folding folding, const jobs::Job &job)
        : m_table(table)
    {
        m_bounds.reserve(table.size() + 1);
        for (std::uint32_t id = 0; id < table.size(); ++id) {
            job.throwIfCancelled();
            if (const std::string folded = text::foldWord(table[id], folding); folded != table[id])
                m_changed += folded;
            m_bounds.push_back(m_changed.size());
        }
    }

    std::string_view operator[](std::uint32_t id) const
    {
        const std::string_view changed(m_changed.data() + m_bounds[id], m_bounds[id + 1] - m_bounds[id]);
        return changed.empty() ? m_table[id] : changed;
    }

private:
    const SpellingTable &m_table;
    std::string m_changed;
    std::vector<std::uint64_t> m_bounds{0};
};

void writeCommonWords(store::FileWriter &file, std::span<const std::uint64_t> counts)
{
    std::vector<std::uint64_t> highest(std::min<std::size_t>(counts.size() / 8, layout::MaxCommonWords) + 1);
    std::ranges::partial_sort_copy(counts, highest, std::greater());
    std::vector<std::uint32_t> common;
    for (std::uint32_t word = 0; word < counts.size(); ++word) {
        if (counts[word] > highest.back())
            common.push_back(word);
    }
    file.writeSection(layout::Common, common);
    file.writeValue(layout::CommonAbove, highest.back());
}

} // namespace

Numbering::Numbering(const SpellingTable &table, std::span<const std::uint64_t> counts, text::Folding folding,
                     jobs::Job &job)
    : m_table(table)
    , m_counts(counts)
    , m_folding(folding)
{
    {
        const FoldedForms folded(table, folding, job);
        // Among equally common spellings, lower case comes first.
        const auto commoner = [&](std::uint32_t a, std::uint32_t b) {
            return counts[a] != counts[b] ? counts[a] > counts[b] : table[a] > table[b];
        };
        const auto foldedOf = [&](std::uint32_t id) { return folded[id]; };

        std::vector<std::uint32_t> variants;
        m_tableIds.reserve(table.size());
        for (const SortedString key : sortedStrings(table.size(), foldedOf, commoner, job)) {
            if (m_tableIds.empty() || folded[key.id] != folded[m_tableIds.back()]) {
                m_tableIds.push_back(key.id);
            } else {
                variants.push_back(key.id);
                m_variantWords.push_back(std::uint32_t(m_tableIds.size() - 1));
            }
        }
        m_wordCount = std::uint32_t(m_tableIds.size());
        m_tableIds.insert(m_tableIds.end(), variants.begin(), variants.end());
    }
    m_spellings.resize(table.size());
    for (std::uint32_t spelling = 0; spelling < table.size(); ++spelling)
        m_spellings[m_tableIds[spelling]] = SpellingId(spelling);
}

void Numbering::write(store::FileWriter file, std::span<const std::uint32_t> wordDocuments,
                      std::span<const std::uint32_t> spellingDocuments, jobs::Job &job) const
{
    {
        std::vector<std::uint64_t> slots(m_wordCount + m_wordCount / 2 + 1);
        FoldedWords::write(file, m_wordCount, [&](WordId word) {
            job.throwIfCancelled();
            std::string folded = text::foldWord(text(number(word)), m_folding);
            const std::uint64_t hash = hashWord(folded);
            std::uint64_t slot = layout::homeSlot(hash, slots.size());
            while (slots[slot] != 0)
                slot = (slot + 1) % slots.size();
            slots[slot] =
                (number(word) + 1ULL) << layout::TagBits | (hash & succinct::lowMask(layout::TagBits));
            return folded;
        });
        file.writePacked(layout::Hash, slots);
    }
    documents::writeFolding(file, m_folding);
    writeSpellings(file);
    job.throwIfCancelled();
    writeCounts(file);
    writeFirstSeen(file);
    const auto orZeros = [](std::span<const std::uint32_t> documents) {
        return [documents](std::uint64_t id) { return documents.empty() ? 0 : documents[id]; };
    };
    file.writePacked(layout::WordDocuments, m_wordCount, orZeros(wordDocuments));
    file.writePacked(layout::SpellingDocuments, m_table.size(), orZeros(spellingDocuments));
    file.finish();
}

void Numbering::writeSpellings(store::FileWriter &file) const
{
    std::vector<std::uint32_t> bounds{0};
    bounds.reserve(m_table.size() + 1);
    file.beginSection(layout::Spellings);
    for (std::uint32_t spelling = 0; spelling < m_table.size(); ++spelling) {
        file.append(text(spelling));
        bounds.push_back(std::uint32_t(file.sectionSize()));
    }
    file.writePacked(layout::SpellingBounds, bounds);

    bounds.assign(m_wordCount + 1, 0);
    for (const std::uint32_t word : m_variantWords)
        ++bounds[word + 1];
    std::partial_sum(bounds.begin(), bounds.end(), bounds.begin());
    file.writePacked(layout::VariantBounds, bounds);
    file.writePacked(layout::VariantWords, m_variantWords);
}

void Numbering::writeCounts(store::FileWriter &file) const
{
    std::vector<std::uint64_t> counts(m_table.size());
    for (std::uint32_t id = 0; id < m_table.size(); ++id)
        counts[number(m_spellings[id])] = m_counts[id];
    file.writePacked(layout::SpellingCounts, counts);
    file.writeValue(layout::RunningWords, std::accumulate(counts.begin(), counts.end(), std::uint64_t(0)));

    for (std::size_t variant = 0; variant < m_variantWords.size(); ++variant)
        counts[m_variantWords[variant]] += counts[m_wordCount + variant];
    counts.resize(m_wordCount);
    file.writePacked(layout::WordCounts, counts);
    writeCommonWords(file, counts);
}

void Numbering::writeFirstSeen(store::FileWriter &file) const
{
    std::vector<bool> seen(m_wordCount);
    std::vector<std::uint32_t> order;
    order.reserve(m_wordCount);
    for (const SpellingId spelling : m_spellings) {
        if (const std::uint32_t word = number(wordOf(spelling)); !seen[word]) {
            seen[word] = true;
            order.push_back(word);
        }
    }
    file.writePacked(layout::FirstSeen, order);
}

} // namespace gramscope::vocabulary
