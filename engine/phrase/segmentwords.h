#pragma once

#include "engine/columns/wordcolumn.h"
#include "engine/phrase/neighbours.h"
#include "engine/phrase/segment.h"
#include "engine/succinct/rawvector.h"
#include "engine/vocabulary/vocabulary.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::phrase {

/// The words at so few places are read sooner than another list is opened.
inline constexpr std::size_t FewPlaces = 32;

/// The running words of a segment, read from the corpus's column. For a few places that is quicker than the
/// words' lists, as one cache line tells of them all. All must outlive it.
class SegmentWords
{
public:
    SegmentWords(const columns::WordColumn &column, const vocabulary::Vocabulary &vocabulary,
                 const vocabulary::WordMap &wordMap, const Segment &segment)
        : m_column(column)
        , m_vocabulary(vocabulary)
        , m_wordMap(wordMap)
        , m_segment(segment)
    {
    }

    /// Moves to the front the starts at which the phrase stands, given that one stretch of it does. Returns
    /// their number.
    std::size_t keepPhrases(std::span<Position> starts, std::span<const WordId> phrase, Stretch known) const;

    /// Sets `spellings` to a document's words.
    void read(LocalDocument document, succinct::RawVector<SpellingId> &spellings) const;
    void prefetch(LocalDocument document) const;

    NeighbourCodes neighbourCodes() const { return NeighbourCodes(m_segment.neighbourRule()); }

    /// Tells whether a spelling is one of a word's.
    auto spellingTest(WordId word) const
    {
        const std::uint32_t first = number(m_vocabulary.firstVariant(word));
        const std::uint32_t variants = number(m_vocabulary.firstVariant(WordId(number(word) + 1))) - first;
        return [=](SpellingId spelling) {
            // Both are worked out, since a branch would often be mispredicted.
            return (int(number(spelling) == number(word)) | int(number(spelling) - first < variants)) != 0;
        };
    }

private:
    std::uint64_t startOf(LocalDocument document) const { return m_wordMap.start(m_segment.idOf(document)); }

    const columns::WordColumn &m_column;
    const vocabulary::Vocabulary &m_vocabulary;
    const vocabulary::WordMap &m_wordMap;
    const Segment &m_segment;
};

} // namespace gramscope::phrase
