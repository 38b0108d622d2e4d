#pragma once

#include "engine/columns/wordreader.h"
#include "engine/phrase/bm25.h"
#include "engine/phrase/condition.h"
#include "engine/phrase/occurrences.h"

namespace gramscope::phrase {

/// What queries run on.
struct Sources
{
    /// Nothing if the corpus has no column of words.
    std::optional<SegmentWords> wordsOf(std::size_t segment) const
    {
        const columns::WordColumn *column = words.column();
        return column ? std::optional(SegmentWords(*column, vocabulary, wordMap, segments[segment]))
                      : std::nullopt;
    }

    const documents::Collection &documents;
    const vocabulary::Vocabulary &vocabulary;
    const vocabulary::WordMap &wordMap;
    const columns::RunningWords &words;
    const text::Tokenizer &tokenizer;
    Bm25 bm25;
    std::vector<Segment> segments;
};

/// A word or, under Scoring::Proximity, a phrase that adds to the score.
struct Term
{
    double weight = 0;
    std::uint64_t documents = 0;
    WordId word{};
    std::optional<std::size_t> phrase; ///< The number of its condition, in place of the word.

    /// A word counts only where one of these conditions holds; if there are none, wherever it occurs.
    std::vector<std::size_t> gates;
};

/// One reading of a query: what must match and what scores. The sources must outlive it.
class Plan
{
public:
    Plan(const Sources &sources, const WrittenQuery &written, const Query &query, std::stop_token stop);

    const Sources &sources() const { return m_sources; }
    const std::stop_token &stop() const { return m_stop; }

    /// Without those that can match nothing; none at all if the query cannot.
    const std::vector<Condition> &conditions() const { return m_conditions; }

    /// By falling weight. Scores are summed in this order, so that no setting changes a bit of them.
    const std::vector<Term> &terms() const { return m_terms; }

    // These are worked out when first asked for, and live as long as the plan.
    /// Of a phrase. If one word's list leaves few places at which to read the others, it is just that list.
    const Cover &cover(std::size_t condition, std::size_t segment);
    const Hits &hits(std::size_t condition, std::size_t segment);

    /// Of a phrase, in any spelling. It must not outlive the plan.
    Occurrences occurrences(std::size_t condition, std::size_t segment);

    /// From now on hits() may leave out all but these documents, which rise and must outlive the plan.
    void confineTo(std::span<const DocumentId> documents) { m_onlyDocuments = documents; }

    /// Those of a segment's occurrences that have the condition's spellings, moved to the front. Unless
    /// the condition is counted, the first in a document is enough: `checkedUpTo` then moves past the rest.
    std::span<Position> keepSpelt(std::span<Position> starts, const Condition &condition,
                                  const Segment &segment, Position &checkedUpTo);

private:
    struct Found
    {
        Cover cover;
        std::optional<Hits> hits;
    };

    void addConditions(const WrittenQuery &written, const Query &query);
    void addTerms(Scoring scoring);

    const Sources &m_sources;
    std::stop_token m_stop;
    std::span<const DocumentId> m_onlyDocuments;
    std::vector<Condition> m_conditions;
    std::vector<Term> m_terms;
    std::vector<Found> m_found; ///< By segment, then by condition.
    std::unique_ptr<columns::WordReader> m_reader; ///< Made when it is first needed.
};

} // namespace gramscope::phrase
