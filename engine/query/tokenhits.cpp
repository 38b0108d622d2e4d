#include "engine/query/tokenhits.h"

#include "engine/cql/index.h"
#include "engine/cql/parser.h"
#include "engine/cql/querytext.h"
#include "engine/cql/reading.h"

#include <QDeadlineTimer>

namespace gramscope::query {

Occurrence TokenPlaces::occurrenceOf(cql::Hit hit)
{
    if (hit.begin < m_ofDocument.begin || hit.begin >= m_ofDocument.end) {
        m_document = m_tokens.documentAt(hit.begin);
        m_ofDocument = {m_tokens.start(m_document), m_tokens.start(DocumentId(number(m_document) + 1))};
    }
    expectIntact(m_ofDocument.begin <= hit.begin && hit.end <= m_ofDocument.end);
    return {m_document, hit.begin, hit.end - hit.begin};
}

TokenHits::TokenHits(corpus::CorpusPtr corpus, SubcorpusPtr within, std::string cql)
    : Hits(std::move(corpus), std::move(within))
    , m_cql(std::move(cql))
{
}

template<typename Ask>
auto TokenHits::withQuery(jobs::Job &job, Ask ask, const DocumentChoice *only) const
{
    const cql::Index &index = corpus()->cql();
    const std::optional<std::vector<std::uint32_t>> given = values(job);
    return ask(index, cql::Query{m_cql, only || !within() ? only : &within()->members(job).choice,
                                 given ? &*given : nullptr});
}

std::vector<Match> TokenHits::placesOf(std::span<const cql::Hit> hits) const
{
    TokenPlaces places(corpus()->tokens());
    std::vector<Match> matches(hits.size());
    std::ranges::transform(hits, matches.begin(),
                           [&](cql::Hit hit) { return places.locate(places.occurrenceOf(hit)); });
    return matches;
}

void TokenHits::forEachAsTokens(const OccurrenceVisitor &visit, jobs::Job &job) const
{
    TokenPlaces places(corpus()->tokens());
    std::vector<Occurrence> occurrences;
    const auto pass = [&](std::span<const cql::Hit> hits) {
        occurrences.resize(hits.size());
        std::ranges::transform(hits, occurrences.begin(),
                               [&](cql::Hit hit) { return places.occurrenceOf(hit); });
        visit(occurrences);
        return true;
    };
    withQuery(job,
              [&](const cql::Index &index, const cql::Query &query) { index.forEachHit(query, pass, job); });
}

void TokenHits::forEachMatch(const MatchVisitor &visit, jobs::Job &job) const
{
    const auto pass = [&](std::span<const cql::Hit> hits) {
        visit(placesOf(hits));
        return true;
    };
    withQuery(job,
              [&](const cql::Index &index, const cql::Query &query) { index.forEachHit(query, pass, job); });
}

std::vector<std::uint64_t> TokenHits::countByDocument(jobs::Job &job) const
{
    std::vector<std::uint64_t> counts(corpus()->documents().count());
    forEachAsTokens([&](std::span<const Occurrence> batch) { addByDocument(counts, batch); }, job);
    return counts;
}

std::vector<Match> TokenHits::inDocument(DocumentId document, jobs::Job &job) const
{
    DocumentChoice only(corpus()->documents().count());
    only.insert(document);
    return withQuery(
        job,
        [&](const cql::Index &index, const cql::Query &query) {
            return placesOf(index.search(query, {0, Page::All}, job).rows);
        },
        &only);
}

FirstHits TokenHits::first(std::size_t count, jobs::Job &job) const
{
    const cql::Answer answer = withQuery(job, [&](const cql::Index &index, const cql::Query &query) {
        return index.search(query, {0, count}, job);
    });
    return {placesOf(answer.rows), answer.total};
}

std::vector<Match> TokenHits::glimpse(std::size_t count, jobs::Job &job) const
{
    const QDeadlineTimer patience(std::chrono::milliseconds(15));
    std::vector<cql::Hit> found;
    const auto gather = [&](std::span<const cql::Hit> hits) {
        std::ranges::copy(hits.first(std::min(hits.size(), count - found.size())), std::back_inserter(found));
        return found.size() < count && (found.empty() || !patience.hasExpired());
    };
    withQuery(
        job, [&](const cql::Index &index, const cql::Query &query) { index.forEachHit(query, gather, job); });
    return placesOf(found);
}

QStringList TokenHits::notes(jobs::Job &job) const
{
    if (values(job))
        return {};
    return QStringList(cql::inWords(cql::parse(m_cql))) + corpus()->cql().notesOn({m_cql}, job);
}

std::string cqlFor(std::string_view attribute, std::span<const std::string> values, bool matchCase)
{
    std::string query;
    for (const std::string &value : values) {
        query += query.empty() ? "[" : " [";
        if (!value.empty())
            query.append(attribute).append("=").append(cql::quoted(value)).append(matchCase ? "" : "%c");
        query += ']';
    }
    return query;
}

} // namespace gramscope::query
