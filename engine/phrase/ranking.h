#pragma once

#include "engine/phrase/plan.h"

namespace gramscope::phrase {

struct Scored
{
    /// The better comes first.
    friend bool operator<(const Scored &a, const Scored &b)
    {
        return a.score != b.score ? a.score > b.score : a.document < b.document;
    }

    double score = 0;
    DocumentId document{};
};

/// Keeps the best so many of the documents that it is offered, in whatever order they come.
class BestDocuments
{
public:
    explicit BestDocuments(std::uint64_t wanted);

    /// Whether no document can be kept that scores at most `bound`, give or take rounding.
    bool rulesOut(double bound) const { return bound < m_threshold; }

    void offer(Scored scored);
    std::vector<Scored> takeSorted();

private:
    std::uint64_t m_wanted;
    std::vector<Scored> m_kept; ///< Once full, a heap with the worst on top.
    double m_threshold;
};

/// Scores documents of one segment, and leaves out those that upper bounds rule out.
class Ranker
{
public:
    /// The plan must outlive it.
    Ranker(Plan &plan, std::size_t segment);

    /// Offers rising documents that match the plan, and hold none of its terms before `firstTerm`.
    void rank(std::span<const LocalDocument> documents, std::size_t firstTerm, BestDocuments &best);

    /// Offers the documents of a long list whose words are just the plan's terms, best block first.
    void rankList(const PostingList &list, BestDocuments &best);

    /// The most that the terms from this one on can score.
    double weightFrom(std::size_t term) const { return m_scorers[term].weightFromHere; }

    /// 0 if the term does not count for the document.
    std::uint32_t frequency(std::size_t term, LocalDocument document)
    {
        Scorer &scorer = m_scorers[term];
        if (!scorer.word)
            return scorer.hits[0].frequency(document);
        const auto opens = [document](HitsCursor &gate) { return gate.frequency(document) > 0; };
        if (!scorer.hits.empty() && std::ranges::none_of(scorer.hits, opens))
            return 0;
        return scorer.word->frequency(document, m_segment.documents());
    }

private:
    struct Scorer
    {
        std::optional<PostingCursor> word;
        std::vector<HitsCursor> hits; ///< The word's gates, or else the phrase.
        double weight = 0;
        double weightFromHere = 0;
        double boundAfter = 0; ///< On what the later terms add, for the documents at hand.
    };

    struct Region
    {
        Position last; ///< Its bound holds for documents that start up to here.
        double bound;
    };

    static constexpr std::size_t BatchSize = 32;

    Region boundRegion(Position start, std::size_t firstTerm, std::size_t maxBlocks);
    /// Of one batch, which it uses up.
    void score(std::span<LocalDocument> documents, std::size_t firstTerm, BestDocuments &best);
    /// None of them scores more than `bound`.
    void scoreAll(std::span<const LocalDocument> documents, std::size_t firstTerm, double bound,
                  BestDocuments &best);

    Plan &m_plan;
    const Segment &m_segment;
    Bm25 m_bm25;
    std::vector<Scorer> m_scorers;
};

/// Offers documents that match the plan, with the same scores as a Ranker's, by reading their words. False,
/// with nothing offered, unless they are so few that this is quicker than opening the lists.
bool rankByReading(const Plan &plan, std::size_t segment, std::span<const LocalDocument> documents,
                   BestDocuments &best);

} // namespace gramscope::phrase
