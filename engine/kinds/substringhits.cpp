#include "engine/kinds/substringhits.h"

#include "engine/documents/collection.h"
#include "engine/substring/index.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::kinds {

namespace {

std::vector<Match> placesOf(std::span<const substring::Row> rows)
{
    std::vector<Match> places(rows.size());
    std::ranges::transform(rows, places.begin(), &substring::Row::place);
    return places;
}

class SubstringHits : public query::Hits
{
public:
    SubstringHits(corpus::CorpusPtr corpus, query::SubcorpusPtr within, substring::Query query)
        : Hits(std::move(corpus), std::move(within))
        , m_query(std::move(query))
    {
    }

    void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const override
    {
        job.expect(index().search(m_query, {0, 0}, job.stopToken()).total);
        const auto pass = [&](std::span<const Match> hits) {
            visit(hits);
            job.advance(hits.size());
        };
        index().forEachMatch(m_query, pass, job.stopToken());
    }

    std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const override
    {
        return index().matchesIn(m_query, document, job.stopToken());
    }

    query::FirstHits first(std::size_t count, jobs::Job &job) const override
    {
        const substring::Answer answer = index().search(m_query, {0, count}, job.stopToken());
        return {placesOf(answer.rows), answer.total};
    }

    std::vector<Match> glimpse(std::size_t count, jobs::Job &job) const override
    {
        return placesOf(index().glimpse(m_query, count, job.stopToken()));
    }

protected:
    const substring::Query &sought() const { return m_query; }
    const substring::Index &index() const { return corpus()->substring(); }

private:
    substring::Query m_query;
};

/// Sifts the index's hits or, where those are many and the subcorpus is small, reads its documents.
class SubstringHitsWithin : public SubstringHits
{
public:
    using SubstringHits::SubstringHits;

    void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const override
    {
        const query::Subcorpus::Members &members = within()->members(job);
        if (costOfReading(members.list.size(), members.words)
            < index().search(sought(), {0, 0}, job.stopToken()).total) {
            job.expect(members.list.size());
            for (const DocumentId document : members.list) {
                visit(inDocument(document, job));
                job.advance();
            }
            return;
        }
        std::vector<Match> kept;
        const auto sift = [&](std::span<const Match> hits) {
            kept.clear();
            std::ranges::copy_if(hits, std::back_inserter(kept),
                                 [&](const Match &hit) { return members.choice.contains(hit.document); });
            visit(kept);
        };
        SubstringHits::forEachMatch(sift, job);
    }

    query::FirstHits first(std::size_t count, jobs::Job &job) const override
    {
        query::FirstHits first{glimpse(count, job)};
        if (first.hits.size() == count)
            return first;
        first = {{}, 0};
        const auto keep = [&](std::span<const Match> hits) {
            *first.total += hits.size();
            std::ranges::copy(hits.first(std::min(hits.size(), count - first.hits.size())),
                              std::back_inserter(first.hits));
        };
        forEachMatch(keep, job);
        return first;
    }

    /// From the first documents.
    std::vector<Match> glimpse(std::size_t count, jobs::Job &job) const override
    {
        constexpr std::uint64_t MostCost = 500'000;
        std::vector<Match> hits;
        std::uint64_t cost = 0;
        for (const DocumentId document : within()->members(job).list) {
            cost += costOfReading(1, corpus()->wordMap().length(document));
            if (cost > MostCost || hits.size() >= count)
                break;
            std::ranges::copy(inDocument(document, job), std::back_inserter(hits));
        }
        hits.resize(std::min(hits.size(), count));
        return hits;
    }

private:
    /// In the time that the index takes for a hit.
    static std::uint64_t costOfReading(std::uint64_t documents, std::uint64_t words)
    {
        return 80 * documents + words / 4;
    }
};

} // namespace

query::HitsPtr substringHits(const corpus::CorpusPtr &corpus, const query::SubcorpusPtr &within,
                             const substring::Query &query)
{
    if (within)
        return std::make_shared<SubstringHitsWithin>(corpus, within, query);
    return std::make_shared<SubstringHits>(corpus, within, query);
}

} // namespace gramscope::kinds
