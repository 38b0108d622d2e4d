#include "engine/query/sequencehits.h"

#include "engine/columns/wordreader.h"
#include "engine/query/sequencesearch.h"

namespace gramscope::query {

namespace {

/// Known from the vocabulary when every sequence is one word.
std::optional<std::uint64_t> totalOf(const SequenceSet &set, const vocabulary::Vocabulary &vocabulary)
{
    std::uint64_t total = 0;
    for (const SequenceSet::Sequence &sequence : set.sequences) {
        if (set.documents || sequence.size() > 1 || sequence.front() == SequenceSet::AnyWord)
            return std::nullopt;
        total += set.matchCase ? vocabulary.count(SpellingId(sequence.front()))
                               : vocabulary.count(WordId(sequence.front()));
    }
    return total;
}

} // namespace

SequenceSet SequenceHits::sequences(jobs::Job &job, std::optional<DocumentId> only) const
{
    if (corpus()->info().counted)
        throw corpus::noTextError();
    SequenceSet set = resolve(only, job);
    if (within() && !only && set.documents)
        set.documents->intersect(within()->members(job).choice);
    else if (within() && !only)
        set.documents = within()->members(job).choice;
    return set;
}

void SequenceHits::forEachMatch(const MatchVisitor &visit, jobs::Job &job) const
{
    const std::unique_ptr<columns::WordReader> reader = corpus()->words().reader();
    forEachOccurrence([&](std::span<const Occurrence> batch) { visit(locateAll(*reader, batch, job)); }, job);
}

void SequenceHits::forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const
{
    const auto pass = [&](std::span<const Occurrence> batch) {
        visit(batch);
        return true;
    };
    findSequences(*corpus(), sequences(job), pass, job);
}

std::vector<Match> SequenceHits::inDocument(DocumentId document, jobs::Job &job) const
{
    const std::vector<Occurrence> found = findSequencesIn(*corpus(), sequences(job, document), document, job);
    return locateAll(*corpus()->words().reader(), found, job);
}

FirstHits SequenceHits::first(std::size_t count, jobs::Job &job) const
{
    const SequenceSet set = sequences(job);
    std::vector<Occurrence> found;
    const auto gather = [&](std::span<const Occurrence> batch) {
        found.insert(found.end(), batch.begin(), batch.end());
        return found.size() <= count;
    };
    findSequences(*corpus(), set, gather, job);
    return {
        locateAll(*corpus()->words().reader(), std::span(found).first(std::min(count, found.size())), job),
        found.size() <= count ? found.size() : totalOf(set, corpus()->vocabulary())};
}

std::vector<std::uint64_t> SequenceHits::countByDocument(jobs::Job &job) const
{
    std::vector<std::uint64_t> counts(corpus()->documents().count());
    forEachOccurrence([&](std::span<const Occurrence> batch) { addByDocument(counts, batch); }, job);
    return counts;
}

} // namespace gramscope::query
