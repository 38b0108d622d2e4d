#pragma once

#include "engine/analysis/keytexts.h"
#include "engine/analysis/line.h"
#include "engine/query/surroundings.h"

namespace gramscope::analysis {

/// Reads what sort keys see in hits, as codes. Those of whole words come first, and are the same for all
/// readers. Then come its own texts: nothing, matches, names and the rests of words. It is quickest in corpus
/// order, and serves one thread.
class KeyReader
{
public:
    static constexpr std::size_t Batch = KeyTexts::Batch;

    /// The corpus must outlive it.
    KeyReader(const corpus::Corpus &corpus, std::span<const SortKey> keys);

    /// Moves on to at most Batch hits, which must stay where they are while their codes are read.
    void lookAt(std::span<const Match> hits);
    /// One for each of those hits.
    void readCodes(const SortKey &key, std::span<std::uint32_t> codes);

    std::uint32_t firstText() const { return m_firstText; }
    const KeyTexts &texts() const { return m_texts; }

    // For the codes below firstText().
    bool hasSeen(std::uint32_t code) const { return m_isSeen[code]; }
    SpellingId spellingOf(std::uint32_t code) const;

private:
    struct Beside : query::Surroundings::Side
    {
        /// Only for words that have no column, which must be read while their passage is at hand.
        std::array<SpellingId, SortKey::MaxDistance> spellings{};
    };

    struct Side
    {
        std::size_t reach = 0;
        std::array<Beside, Batch> ofHits;
    };

    void fill(Beside &beside, const query::Surroundings::Side &side);
    void readWords(int distance, std::span<std::uint32_t> codes);
    template<typename CodeAt>
    void readEach(int distance, CodeAt codeAt, std::span<std::uint32_t> codes) const;
    void readRests(const Side &side, std::span<std::uint32_t> codes);
    void readValues(std::span<std::uint32_t> codes);
    template<typename TextOf>
    void readTexts(TextOf textOf, std::span<std::uint32_t> codes);

    const documents::Collection &m_documents;
    const vocabulary::Vocabulary *m_values; ///< If they are those of an attribute, and not in the text.
    const columns::WordColumn *m_column;
    std::uint32_t m_firstText;
    query::Surroundings m_surroundings;
    std::span<const Match> m_hits;
    Side m_before;
    Side m_after;
    KeyTexts m_texts;
    platform::LargeVector<std::uint8_t> m_isSeen; ///< By code, with one for all texts.
};

} // namespace gramscope::analysis
