#include "engine/query/hits.h"

#include "engine/columns/tokenreader.h"
#include "engine/columns/wordreader.h"
#include "engine/query/surroundings.h"

namespace gramscope::query {

void Hits::forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const
{
    Surroundings surroundings(*m_corpus);
    std::vector<Occurrence> occurrences;
    const auto convert = [&](std::span<const Match> matches) {
        occurrences.clear();
        for (const Match &match : matches)
            occurrences.push_back(surroundings.wordsTouching(match));
        visit(occurrences);
    };
    forEachMatch(convert, job);
}

void Hits::forEachAsTokens(const OccurrenceVisitor &visit, jobs::Job &job) const
{
    columns::TokenReader reader(m_corpus->tokens());
    std::vector<Occurrence> occurrences;
    const auto convert = [&](std::span<const Match> matches) {
        occurrences.clear();
        for (const Match &match : matches) {
            const columns::Positions touched = reader.touching(match);
            occurrences.push_back({match.document, touched.begin, touched.size()});
        }
        visit(occurrences);
    };
    forEachMatch(convert, job);
}

std::vector<std::uint64_t> Hits::countByDocument(jobs::Job &job) const
{
    std::vector<std::uint64_t> counts(corpus()->documents().count());
    forEachMatch([&](std::span<const Match> batch) { addByDocument(counts, batch); }, job);
    return counts;
}

std::vector<Match> locateAll(columns::WordReader &reader, std::span<const Occurrence> occurrences,
                             const jobs::Job &job)
{
    std::vector<Match> hits;
    hits.reserve(occurrences.size());
    for (const Occurrence &occurrence : occurrences) {
        job.throwIfCancelled();
        hits.push_back(reader.locate(occurrence.document, occurrence.position, occurrence.words));
    }
    return hits;
}

} // namespace gramscope::query
