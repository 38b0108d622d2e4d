#pragma once

#include "engine/store/fileset.h"
#include "engine/text/folding.h"
#include "engine/vocabulary/foldedwords.h"

#include <optional>

namespace gramscope::vocabulary {

/// The distinct words of a corpus or values of an attribute, their spellings and their counts. Immutable,
/// for any thread; views live as long as it or a copy. A number out of range throws Error::Kind::Damaged.
class Vocabulary
{
public:
    explicit Vocabulary(store::FileSet files, std::string_view name = layout::WordsFile);

    std::uint32_t wordCount() const { return std::uint32_t(m_wordCounts.size()); }
    std::uint32_t spellingCount() const { return std::uint32_t(m_spellingCounts.size()); }
    std::uint64_t runningWords() const { return m_runningWords; }

    /// The word that normalised text spells, in whatever case.
    std::optional<WordId> find(std::string_view word) const;

    /// Lets the cache misses of finding a few words overlap, and those of `alsoFetch(WordId)` for what each
    /// most likely is. It helps with those that are already folded.
    template<typename Words, typename Fetch>
    void prefetch(const Words &words, Fetch alsoFetch) const
    {
        std::array<std::uint64_t, 8> found;
        std::size_t count = 0;
        for (auto word = words.begin(); word != words.end() && count < found.size() && wordCount() > 0;
             ++word)
            m_hash.prefetch(found[count++] = homeSlotOf(*word));
        for (std::uint64_t &entry : std::span(found).first(count)) {
            entry = std::min<std::uint64_t>((m_hash[entry] >> layout::TagBits) - 1, wordCount() - 1);
            m_spellingBounds.prefetch(entry);
            alsoFetch(WordId(entry));
        }
        for (const std::uint64_t word : std::span(found).first(count))
            succinct::prefetch(m_spellings.all().data()
                               + std::min(m_spellingBounds[word], m_spellings.size()));
    }

    /// That very spelling, in normalised text.
    std::optional<SpellingId> findSpelling(std::string_view word) const;

    /// Whether any word has the sign |, which then is no operator in a query. It reads all spellings.
    bool hasBars() const { return asText(m_spellings.all()).find('|') != std::string_view::npos; }

    text::Folding folding() const { return m_folding; }
    const FoldedWords &folded() const { return m_folded; }

    std::string_view text(SpellingId spelling) const
    {
        return asText(
            m_spellings.slice(m_spellingBounds[number(spelling)], m_spellingBounds[number(spelling) + 1]));
    }

    /// The commonest spelling.
    std::string_view text(WordId word) const { return text(SpellingId(word)); }

    /// Lets the cache misses of several calls of text() overlap.
    void prefetchText(SpellingId spelling) const { m_spellingBounds.prefetch(number(spelling)); }

    WordId wordOf(SpellingId spelling) const
    {
        const std::uint32_t id = number(spelling);
        return WordId(id < wordCount() ? id : m_variantWords[id - wordCount()]);
    }

    void prefetchWordOf(SpellingId spelling) const
    {
        m_variantWords.prefetch(number(spelling) - wordCount());
    }

    /// Calls `visit(SpellingId)` for each spelling of the word, the commonest first.
    template<typename Visit>
    void forEachSpelling(WordId word, Visit visit) const
    {
        visit(SpellingId(word));
        const std::uint64_t end = m_variantBounds[number(word) + 1];
        expectIntact(end <= m_variantWords.size());
        for (std::uint64_t variant = m_variantBounds[number(word)]; variant < end; ++variant)
            visit(SpellingId(wordCount() + variant));
    }

    /// Where a word's spellings other than its commonest start; they end where the next word's start.
    /// Takes wordCount() too.
    SpellingId firstVariant(WordId word) const
    {
        return SpellingId(wordCount() + m_variantBounds[number(word)]);
    }

    /// Its place among its word's spellings: 0 for the commonest.
    std::uint32_t rankInWord(SpellingId spelling) const
    {
        return number(spelling) < wordCount() ? 0
                                              : 1 + number(spelling) - number(firstVariant(wordOf(spelling)));
    }

    std::uint64_t count(WordId word) const { return m_wordCounts[number(word)]; }
    std::uint64_t count(SpellingId spelling) const { return m_spellingCounts[number(spelling)]; }

    /// How many documents hold it; 0 in a counted collection.
    std::uint64_t documents(WordId word) const { return m_wordDocuments[number(word)]; }
    std::uint64_t documents(SpellingId spelling) const { return m_spellingDocuments[number(spelling)]; }

    void prefetchCounts(WordId word) const
    {
        m_wordCounts.prefetch(number(word));
        m_wordDocuments.prefetch(number(word));
        m_variantBounds.prefetch(number(word));
    }

    /// The word that the input brought `rank`-th.
    WordId firstSeen(std::uint32_t rank) const { return WordId(m_firstSeen[rank]); }

    /// The words whose counts exceed commonAbove(), rising: few enough to be looked through at once.
    std::span<const WordId> commonWords() const { return m_common; }
    std::uint64_t commonAbove() const { return m_commonAbove; }

private:
    std::uint64_t homeSlotOf(std::string_view folded) const;
    std::optional<WordId> findFolded(std::string_view folded) const;

    store::FileSet m_files;
    std::uint64_t m_runningWords = 0;
    text::Folding m_folding{};
    FoldedWords m_folded;
    CheckedSpan<char> m_spellings;
    succinct::PackedArray m_spellingBounds;
    succinct::PackedArray m_variantBounds;
    succinct::PackedArray m_variantWords;
    succinct::PackedArray m_wordCounts;
    succinct::PackedArray m_wordDocuments;
    succinct::PackedArray m_spellingCounts;
    succinct::PackedArray m_spellingDocuments;
    succinct::PackedArray m_firstSeen;
    succinct::PackedArray m_hash;
    std::span<const WordId> m_common;
    std::uint64_t m_commonAbove = UINT64_MAX;
};

} // namespace gramscope::vocabulary
