#include "engine/analysis/hits.h"

#include "engine/analysis/sequenceset.h"
#include "engine/substring/index.h"
#include "engine/vocabulary/vocabulary.h"
#include "engine/vocabulary/wordlocator.h"

namespace gramscope::analysis {

namespace {

std::vector<Match> locateAll(vocabulary::WordLocator &locator, std::span<const Occurrence> occurrences,
                             const jobs::Job &job)
{
    std::vector<Match> hits;
    hits.reserve(occurrences.size());
    for (const Occurrence &occurrence : occurrences) {
        job.throwIfCancelled();
        hits.push_back(locator.locate(occurrence.document, occurrence.position, occurrence.words));
    }
    return hits;
}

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

void forEachHit(const corpus::Corpus &corpus, const Target &target,
                const std::function<void(std::span<const Match>)> &visit, jobs::Job &job)
{
    if (const auto *query = std::get_if<substring::Query>(&target)) {
        job.expect(corpus.substring().search(*query, {0, 0}, job.stopToken()).total);
        const auto pass = [&](std::span<const Match> hits) {
            visit(hits);
            job.advance(hits.size());
        };
        return corpus.substring().forEachMatch(*query, pass, job.stopToken());
    }
    vocabulary::WordLocator locator = corpus.wordLocator();
    const auto locate = [&](std::span<const Occurrence> occurrences) {
        visit(locateAll(locator, occurrences, job));
        return true;
    };
    forEachOccurrence(corpus, SequenceSet::resolve(corpus, target, job), locate, job);
}

void forEachOccurrence(const corpus::Corpus &corpus, const Target &target,
                       const std::function<void(const Occurrence &)> &visit, jobs::Job &job)
{
    if (!std::holds_alternative<substring::Query>(target)) {
        const auto pass = [&](std::span<const Occurrence> occurrences) {
            std::ranges::for_each(occurrences, visit);
            return true;
        };
        return forEachOccurrence(corpus, SequenceSet::resolve(corpus, target, job), pass, job);
    }
    vocabulary::WordLocator locator = corpus.wordLocator();
    const auto convert = [&](std::span<const Match> hits) {
        for (const Match &hit : hits) {
            const auto [first, end] = locator.wordsTouching(hit);
            visit({hit.document, first, end - first});
        }
    };
    forEachHit(corpus, target, convert, job);
}

std::vector<Match> hitsIn(const corpus::Corpus &corpus, const Target &target, DocumentId document,
                          jobs::Job &job)
{
    if (const auto *query = std::get_if<substring::Query>(&target))
        return corpus.substring().matchesIn(*query, document, job.stopToken());
    vocabulary::WordLocator locator = corpus.wordLocator();
    return locateAll(
        locator, occurrencesIn(corpus, SequenceSet::resolve(corpus, target, job, document), document, job),
        job);
}

FirstHits firstHits(const corpus::Corpus &corpus, const Target &target, std::size_t count, jobs::Job &job)
{
    if (const auto *query = std::get_if<substring::Query>(&target)) {
        const substring::Answer answer = corpus.substring().search(*query, {0, count}, job.stopToken());
        FirstHits first{.total = answer.total};
        for (const substring::Row &row : answer.rows)
            first.hits.push_back(row.place);
        return first;
    }
    const SequenceSet set = SequenceSet::resolve(corpus, target, job);
    std::vector<Occurrence> found;
    const auto gather = [&](std::span<const Occurrence> batch) {
        found.insert(found.end(), batch.begin(), batch.end());
        return found.size() <= count;
    };
    forEachOccurrence(corpus, set, gather, job);
    vocabulary::WordLocator locator = corpus.wordLocator();
    return {locateAll(locator, std::span(found).first(std::min(count, found.size())), job),
            found.size() <= count ? found.size() : totalOf(set, corpus.vocabulary())};
}

} // namespace gramscope::analysis
