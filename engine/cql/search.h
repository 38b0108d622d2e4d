#pragma once

#include "engine/cql/labelwalker.h"
#include "engine/cql/plan.h"
#include "engine/cql/walker.h"
#include "engine/jobs/job.h"

namespace gramscope::cql {

/// One query, run once: from the places of its rarest token, or by a Sweep of all tokens if that is quicker.
/// Either way tells where matches can start, and a walker finds them. A sweep also counts them by itself.
class Search
{
public:
    /// All must outlive it. A malformed query throws Error::Kind::Query.
    Search(const Source &source, const Query &query, const HitVisitor &visit, jobs::Job &job);

    /// Until the visitor wants no more.
    void visitHits() { run(false); }
    /// The same, but it goes on to count them all.
    std::uint64_t countHits() { return run(true); }
    Explanation explain();

    /// One for each value that never occurs.
    QStringList notes() const;

private:
    std::uint64_t run(bool counts);
    void findRanges(const DocumentChoice *within);
    Explanation::Start chooseStart();
    std::optional<std::uint64_t> totalOfOneToken() const;
    bool take(std::span<const Hit> hits);

    void startFromLists();
    void tryPlaces(std::span<const std::uint64_t> places, std::span<const Hit> ranges);
    void startFromBitmaps();
    void startFromEachToken();
    /// Tries the starts of the matches that can have this token so far into them.
    void tryBefore(std::uint64_t token, const Reach &reach);
    void tryStarts(std::uint64_t begin, std::uint64_t end);

    const columns::Tokens &m_tokens;
    const HitVisitor &m_visit;
    jobs::Job &m_job;
    const Syntax m_syntax;
    Program m_program;
    const Lookup m_lookup;
    std::vector<Hit> m_ranges; ///< The tokens of the documents that are searched.
    std::uint64_t m_tokensSearched = 0;
    std::optional<Anchor> m_anchor;
    Explanation::Start m_start{};

    Automaton m_automaton;
    Boundaries m_boundaries;
    const HitVisitor m_take = std::bind_front(&Search::take, this);
    HitSieve m_sieve;
    Walker m_walker;
    std::optional<LabelWalker> m_labelWalker;

    bool m_visitorWantsMore = true;
    bool m_countsVisited = false;
    std::uint64_t m_total = 0;
    std::uint64_t m_tried = 0; ///< All starts before it have been, if they could match.

    // For explain().
    std::vector<std::uint64_t> m_passed;
    std::uint64_t m_startsTried = 0;
    std::uint64_t m_anchorsTried = 0;
};

} // namespace gramscope::cql
