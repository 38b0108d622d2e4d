#include "engine/kinds/phrasehits.h"

#include "engine/columns/wordreader.h"
#include "engine/kinds/phrasekind.h"
#include "engine/phrase/index.h"
#include "engine/query/sequencehits.h"
#include "engine/query/sequencesearch.h"

namespace gramscope::kinds {

namespace {

using phrase::Reading;

std::optional<Reading> strictestReading(const phrase::Index &index, const phrase::Query &query,
                                        const jobs::Job &job)
{
    const std::vector<phrase::Row> best = index.search(query, {0, 1}, job.stopToken()).rows;
    return best.empty() ? std::nullopt : std::optional(best.front().reading);
}

DocumentChoice documentsUnder(Reading reading, const corpus::Corpus &corpus, const phrase::Query &query,
                              const jobs::Job &job)
{
    DocumentChoice documents(corpus.documents().count());
    for (const phrase::Row &row : corpus.phrase().search(query, {0, Page::All}, job.stopToken()).rows) {
        if (row.reading == reading)
            documents.insert(row.document);
    }
    return documents;
}

/// Of clauses that are plain sequences of words.
class PhraseHits : public query::SequenceHits
{
public:
    PhraseHits(corpus::CorpusPtr corpus, query::Query query)
        : SequenceHits(std::move(corpus), query.within)
        , m_query(std::move(query))
    {
    }

private:
    query::SequenceSet resolve(std::optional<DocumentId> only, jobs::Job &job) const override
    {
        const phrase::Query asked = phraseQuery(*corpus(), m_query, job);
        if (only && !asked.autoPhrase)
            return clausesUnder(asked, Reading::AsWritten);
        const std::optional<Reading> reading = strictestReading(corpus()->phrase(), asked, job);
        if (!reading)
            return {};
        query::SequenceSet set = clausesUnder(asked, *reading);
        if (only) {
            const bool looserHere =
                reading == Reading::Phrase && findSequencesIn(*corpus(), set, *only, job).empty();
            return looserHere ? clausesUnder(asked, Reading::AnyWord) : set;
        }
        // The one clause of a query matches only in documents that the query finds.
        if (corpus()->phrase().clauses(asked, *reading).size() > 1)
            set.documents = documentsUnder(*reading, *corpus(), asked, job);
        return set;
    }

    query::SequenceSet clausesUnder(const phrase::Query &asked, Reading reading) const
    {
        query::SequenceSet set{.matchCase = asked.matchCase};
        for (const phrase::Clause &clause : corpus()->phrase().clauses(asked, reading)) {
            if (!clause.excluded)
                set.add(clause.words, corpus()->vocabulary());
        }
        return set;
    }

    query::Query m_query;
};

/// Of any clauses, a document at a time.
class SpanHits : public query::Hits
{
public:
    SpanHits(corpus::CorpusPtr corpus, query::Query query)
        : Hits(std::move(corpus), query.within)
        , m_query(std::move(query))
    {
    }

    void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const override
    {
        const std::unique_ptr<columns::WordReader> reader = corpus()->words().reader();
        forEachOccurrence(
            [&](std::span<const query::Occurrence> batch) { visit(query::locateAll(*reader, batch, job)); },
            job);
    }

    void forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const override
    {
        const auto pass = [&](std::span<const query::Occurrence> batch) {
            visit(batch);
            return true;
        };
        search(pass, job);
    }

    std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const override
    {
        const phrase::Query asked = phraseQuery(*corpus(), m_query, job);
        const Reading reading = strictestReading(corpus()->phrase(), asked, job).value_or(Reading::AsWritten);
        std::vector<query::Occurrence> found;
        const auto keep = [&](DocumentId, std::span<const phrase::Span> spans) {
            found = occurrencesOf(document, spans);
            return true;
        };
        corpus()->phrase().forEachSpan(asked, reading, {&document, 1}, keep, job.stopToken());
        if (found.empty() && reading == Reading::Phrase)
            corpus()->phrase().forEachSpan(asked, Reading::AnyWord, {&document, 1}, keep, job.stopToken());
        return query::locateAll(*corpus()->words().reader(), found, job);
    }

    query::FirstHits first(std::size_t count, jobs::Job &job) const override
    {
        std::vector<query::Occurrence> found;
        const auto keep = [&](std::span<const query::Occurrence> batch) {
            found.insert(found.end(), batch.begin(), batch.end());
            return found.size() <= count;
        };
        search(keep, job);
        return {query::locateAll(*corpus()->words().reader(),
                                 std::span(found).first(std::min(count, found.size())), job),
                found.size() <= count ? std::optional(found.size()) : std::nullopt};
    }

private:
    template<typename Visit>
    void search(Visit visit, jobs::Job &job) const
    {
        const phrase::Query asked = phraseQuery(*corpus(), m_query, job);
        const std::optional<Reading> reading = strictestReading(corpus()->phrase(), asked, job);
        if (!reading)
            return;
        const std::vector<DocumentId> documents = documentsUnder(*reading, *corpus(), asked, job).toList();
        job.expect(documents.size());
        const auto pass = [&](DocumentId document, std::span<const phrase::Span> spans) {
            job.advance();
            return visit(occurrencesOf(document, spans));
        };
        corpus()->phrase().forEachSpan(asked, *reading, documents, pass, job.stopToken());
    }

    std::vector<query::Occurrence> occurrencesOf(DocumentId document,
                                                 std::span<const phrase::Span> spans) const
    {
        std::vector<query::Occurrence> occurrences;
        for (const std::uint64_t start = corpus()->wordMap().start(document); const phrase::Span span : spans)
            occurrences.push_back({document, start + span.position, span.words});
        return occurrences;
    }

    query::Query m_query;
};

} // namespace

query::HitsPtr phraseHits(const corpus::CorpusPtr &corpus, const query::Query &query)
{
    if (query.choice(query::IgnoreAccents) || query.choice(PhraseDistance)
        || query.text.find('~') != std::string::npos)
        return std::make_shared<SpanHits>(corpus, query);
    return std::make_shared<PhraseHits>(corpus, query);
}

} // namespace gramscope::kinds
