#include "engine/analysis/dispersion.h"

#include "engine/corpus/metadata.h"
#include "engine/query/surroundings.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::analysis {

namespace {

/// The bin of a place in a stretch that is cut into equal bins.
std::size_t binOf(std::uint64_t place, std::uint64_t length, std::size_t bins)
{
    return std::min(bins - 1,
                    std::size_t(double(place) * double(bins) / double(std::max<std::uint64_t>(length, 1))));
}

/// Sums Gries's DP over hits that come in corpus order.
class DeviationSum
{
public:
    DeviationSum(const query::Hits &hits, const jobs::Job &job)
        : m_map(hits.corpus()->wordMap())
        , m_words(query::runningWordsOf(*hits.corpus(), hits.within(), job))
    {
        const std::size_t documents =
            hits.within() ? hits.within()->members(job).list.size() : hits.corpus()->documents().count();
        m_stretches = documents == 1 ? std::clamp<std::uint64_t>(m_words, 1, 100) : 0;
    }

    bool needsPositions() const { return m_stretches > 0; }

    void add(DocumentId document, std::uint64_t position)
    {
        const std::uint64_t part = needsPositions()
                                       ? binOf(position - m_map.start(document), m_words, m_stretches)
                                       : number(document);
        if (m_parts.empty() || m_parts.back().number != part)
            m_parts.push_back({part, needsPositions() ? 1 / double(m_stretches)
                                                      : double(m_map.length(document))
                                                            / double(std::max<std::uint64_t>(m_words, 1))});
        ++m_parts.back().hits;
        ++m_hits;
    }

    /// Both kinds of share add up to one, so half the deviations are the excesses, and only parts with
    /// hits have one.
    double value() const
    {
        double sum = 0;
        for (const Part &part : m_parts)
            sum += std::max(0.0, double(part.hits) / double(m_hits) - part.shareOfWords);
        return sum;
    }

private:
    struct Part
    {
        std::uint64_t number;
        double shareOfWords;
        std::uint64_t hits = 0;
    };

    const vocabulary::WordMap &m_map;
    std::uint64_t m_words;
    std::uint64_t m_stretches = 0;
    std::vector<Part> m_parts;
    std::uint64_t m_hits = 0;
};

/// The documents that were searched, laid end to end.
class TextLine
{
public:
    TextLine(const query::Hits &hits, const jobs::Job &job)
        : m_documents(hits.corpus()->documents())
        , m_size(m_documents.start(DocumentId(m_documents.count())))
    {
        if (!hits.within())
            return;
        m_starts.resize(m_documents.count());
        m_size = 0;
        for (const DocumentId document : hits.within()->members(job).list)
            m_starts[number(document)] =
                std::exchange(m_size, m_size + m_documents.text(document).size() + 1);
    }

    std::uint64_t size() const { return m_size; }
    std::uint64_t start(DocumentId document) const
    {
        return m_starts.empty() ? m_documents.start(document) : m_starts.at(number(document));
    }

private:
    const documents::Collection &m_documents;
    std::uint64_t m_size;
    std::vector<std::uint64_t> m_starts;
};

void addHit(Strip &strip, const Match &hit, std::uint64_t place, std::uint64_t length)
{
    Strip::Bin &bin = strip.bins[binOf(place, length, strip.bins.size())];
    if (bin.hits++ == 0)
        bin.first = hit;
    ++strip.hits;
}

bool hasMoreHits(const Dispersion::Document &a, const Dispersion::Document &b)
{
    return a.strip.hits != b.strip.hits ? a.strip.hits > b.strip.hits : a.id < b.id;
}

} // namespace

Dispersion findDispersion(const query::Hits &hits, std::size_t bins, std::size_t mostDocuments,
                          jobs::Job &job)
{
    const corpus::Corpus &corpus = *hits.corpus();
    const documents::Collection &documents = corpus.documents();
    const TextLine line(hits, job);

    Dispersion result{.corpus = {.bins = std::vector<Strip::Bin>(bins)}};
    const auto keepBest = [&] {
        std::ranges::sort(result.documents, hasMoreHits);
        result.documents.resize(std::min(result.documents.size(), mostDocuments));
    };
    DeviationSum deviation(hits, job);
    query::Surroundings surroundings(corpus);
    std::uint64_t start = 0;
    std::uint64_t length = 0;
    const auto add = [&](const Match &hit) {
        if (result.documents.empty() || result.documents.back().id != hit.document) {
            if (result.documents.size() > 2 * mostDocuments)
                keepBest();
            result.documents.push_back(
                {.id = hit.document, .strip = {.bins = std::vector<Strip::Bin>(bins)}});
            ++result.documentsWithHits;
            start = line.start(hit.document);
            length = documents.text(hit.document).size();
        }
        addHit(result.documents.back().strip, hit, number(hit.offset), length);
        addHit(result.corpus, hit, start + number(hit.offset), line.size());
        deviation.add(hit.document,
                      deviation.needsPositions() ? surroundings.wordsTouching(hit).position : 0);
    };
    hits.forEachMatch([&](std::span<const Match> batch) { std::ranges::for_each(batch, add); }, job);

    keepBest();
    for (Dispersion::Document &document : result.documents) {
        document.name = corpus::labelOf(corpus, document.id);
        document.words = corpus.wordMap().length(document.id);
    }
    result.dp = deviation.value();
    return result;
}

double deviationOfProportions(const query::Hits &hits, jobs::Job &job)
{
    DeviationSum deviation(hits, job);
    const auto addAll = [&](std::span<const query::Occurrence> batch) {
        for (const query::Occurrence &hit : batch)
            deviation.add(hit.document, hit.position);
    };
    hits.forEachOccurrence(addAll, job);
    return deviation.value();
}

} // namespace gramscope::analysis
