#pragma once

#include "engine/phrase/plan.h"

#include <deque>

namespace gramscope::phrase {

/// Finds a condition that is no plain phrase, one document at a time. It is quickest if
/// documents come in rising order. All must outlive it.
class SpanFinder
{
public:
    SpanFinder(const Sources &sources, const Segment &segment, const Condition &condition,
               std::stop_token stop);

    /// In order, and valid until the next call. Words that may stand apart match each shortest stretch that
    /// holds them all.
    std::span<const Span> spansIn(LocalDocument document);

    /// In those of these rising documents that the segment has, or else in all.
    Hits hits(std::span<const DocumentId> only);

private:
    /// A word of the condition, however often it has it.
    struct Word
    {
        std::vector<SpellingId> variants;
        std::vector<std::uint32_t> places; ///< In the condition.
        std::deque<Occurrences> lists; ///< For each variant.
        std::vector<std::uint32_t> positions; ///< In the document at hand.
    };

    void readPositions(Word &word, LocalDocument document);
    void findSideBySide();
    void findNear(std::uint64_t longest);
    std::vector<LocalDocument> documentsOfRarest() const;

    const Sources &m_sources;
    const Segment &m_segment;
    const Condition &m_condition;
    std::stop_token m_stop;
    std::deque<Word> m_words; ///< The rarest first.
    std::unique_ptr<columns::WordReader> m_reader;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> m_merged; ///< Positions with their words.
    std::vector<Span> m_spans;
};

} // namespace gramscope::phrase
