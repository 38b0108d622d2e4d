#include "engine/kinds/substringhits.h"

#include "engine/columns/wordreader.h"
#include "engine/substring/index.h"
#include "engine/text/utf8.h"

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
        const auto pass = [&](std::span<const Match> hits) {
            visit(hits);
            return true;
        };
        stream(pass, job);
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

    /// All that the index finds, until the visitor gives false. Progress is told by their documents.
    virtual void stream(const substring::Index::MatchVisitor &visit, jobs::Job &job) const
    {
        job.expect(corpus()->documents().count());
        std::uint32_t done = 0;
        const auto pass = [&](std::span<const Match> hits) {
            const std::uint32_t reached = std::max(done, number(hits.back().document));
            job.advance(reached - std::exchange(done, reached));
            return visit(hits);
        };
        index().forEachMatch(m_query, pass, job.stopToken());
    }

private:
    substring::Query m_query;
};

/// Tells whether hits cut a word. It is quickest in corpus order, and serves one thread.
class WordEdges
{
public:
    explicit WordEdges(const corpus::Corpus &corpus)
        : m_corpus(corpus)
    {
    }

    bool cutWord(const Match &hit)
    {
        if (m_text.empty() || hit.document != m_document)
            m_text = m_corpus.documents().text(m_document = hit.document);
        return cutsWord(number(hit.offset)) || cutsWord(number(hit.end()));
    }

private:
    static bool isLetter(char byte) { return text::asciiLower(byte) >= 'a' && text::asciiLower(byte) <= 'z'; }

    bool cutsWord(std::uint64_t at)
    {
        // The columns need not be asked beside a space or between two plain letters.
        if (at == 0 || at >= m_text.size() || m_text[at - 1] == ' '
            || (m_text[at] == ' ' && text::isAscii(m_text[at - 1])))
            return false;
        if (isLetter(m_text[at - 1]) && isLetter(m_text[at]))
            return true;
        if (!m_reader)
            m_reader = m_corpus.words().reader();
        return m_reader->placeAt(m_corpus.documents().start(m_document) + at).cutsWord();
    }

    const corpus::Corpus &m_corpus;
    std::unique_ptr<columns::WordReader> m_reader;
    DocumentId m_document{};
    std::string_view m_text;
};

/// Those in a subcorpus, or those that cut no word. It sifts the index's hits or, where those are many and
/// the subcorpus is small, reads its documents.
class SiftedHits : public SubstringHits
{
public:
    SiftedHits(corpus::CorpusPtr corpus, query::SubcorpusPtr within, substring::Query query, bool wholeWords)
        : SubstringHits(std::move(corpus), std::move(within), std::move(query))
        , m_wholeWords(wholeWords)
    {
    }

    std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const override
    {
        std::vector<Match> hits = SubstringHits::inDocument(document, job);
        WordEdges edges(*corpus());
        std::erase_if(hits, [&](const Match &hit) { return m_wholeWords && edges.cutWord(hit); });
        return hits;
    }

    query::FirstHits first(std::size_t count, jobs::Job &job) const override
    {
        query::FirstHits first{within() ? glimpse(count, job) : std::vector<Match>()};
        if (first.hits.size() == count)
            return first;
        first = {{}, 0};
        const auto keep = [&](std::span<const Match> hits) {
            *first.total += hits.size();
            std::ranges::copy(hits.first(std::min(hits.size(), count - first.hits.size())),
                              std::back_inserter(first.hits));
            return true;
        };
        stream(keep, job);
        return first;
    }

    /// In a subcorpus, from its first documents.
    std::vector<Match> glimpse(std::size_t count, jobs::Job &job) const override
    {
        constexpr std::uint64_t MostCost = 500'000;
        std::vector<Match> hits;
        const auto keep = [&](std::span<const Match> some) {
            std::ranges::copy(some.first(std::min(some.size(), count - hits.size())),
                              std::back_inserter(hits));
            return hits.size() < count;
        };
        if (!within()) {
            stream(keep, job);
            return hits;
        }
        const std::span<const DocumentId> documents = within()->members(job).list;
        std::size_t read = 0;
        for (std::uint64_t cost = 0; read < documents.size(); ++read) {
            if ((cost += costOfReading(1, corpus()->wordMap().length(documents[read]))) > MostCost)
                break;
        }
        index().forEachMatchIn(sought(), documents.first(read), sifting(keep, job), job.stopToken());
        return hits;
    }

private:
    using Visitor = substring::Index::MatchVisitor;

    void stream(const Visitor &visit, jobs::Job &job) const override
    {
        const Visitor sift = sifting(visit, job);
        const query::Subcorpus::Members *members = within() ? &within()->members(job) : nullptr;
        if (!members
            || costOfReading(members->list.size(), members->words)
                   >= index().costOf(sought(), job.stopToken()))
            return SubstringHits::stream(sift, job);
        job.expect(members->list.size());
        const auto pass = [&](std::span<const Match> hits) {
            job.advance();
            return sift(hits);
        };
        index().forEachMatchIn(sought(), members->list, pass, job.stopToken());
    }

    Visitor sifting(Visitor visit, const jobs::Job &job) const
    {
        return [this, visit = std::move(visit), chosen = within() ? &within()->members(job).choice : nullptr,
                edges = std::make_shared<WordEdges>(*corpus()),
                kept = std::vector<Match>()](std::span<const Match> hits) mutable {
            kept.clear();
            std::ranges::copy_if(hits, std::back_inserter(kept), [&](const Match &hit) {
                return (!chosen || chosen->contains(hit.document)) && !(m_wholeWords && edges->cutWord(hit));
            });
            return visit(kept);
        };
    }

    /// In the time that the index takes for a hit.
    std::uint64_t costOfReading(std::uint64_t documents, std::uint64_t words) const
    {
        const bool isEased = sought().isLoose || sought().ignoresAccents;
        return 80 * documents + (isEased ? 3 * words : sought().isExpression ? words : words / 4);
    }

    bool m_wholeWords;
};

} // namespace

query::HitsPtr substringHits(const corpus::CorpusPtr &corpus, const query::SubcorpusPtr &within,
                             const substring::Query &query, bool wholeWords)
{
    if (within || wholeWords)
        return std::make_shared<SiftedHits>(corpus, within, query, wholeWords);
    return std::make_shared<SubstringHits>(corpus, within, query);
}

} // namespace gramscope::kinds
