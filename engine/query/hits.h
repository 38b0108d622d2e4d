#pragma once

#include "engine/query/subcorpus.h"

#include <span>

namespace gramscope::columns {
class WordReader;
}

namespace gramscope::query {

/// Some running words of one document. Occurrences compare in corpus order.
struct Occurrence
{
    std::uint64_t end() const { return position + words; }

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied comparison with 0 for a pointer.
    friend auto operator<=>(const Occurrence &, const Occurrence &) = default;

    DocumentId document{};
    std::uint64_t position = 0; ///< In the corpus.
    std::uint64_t words = 0;
};

/// The first hits in corpus order and, where an index knows it, the total.
struct FirstHits
{
    std::vector<Match> hits;
    std::optional<std::uint64_t> total;
};

/// The places in the text that a query finds: what every kind yields and every analysis takes.
///
/// It holds its corpus, and searches anew at each call. Immutable, for any thread. Each call throws Error
/// if the query is malformed or the corpus has no text.
class Hits
{
public:
    using MatchVisitor = std::function<void(std::span<const Match>)>;
    using OccurrenceVisitor = std::function<void(std::span<const Occurrence>)>;

    Hits(corpus::CorpusPtr corpus, SubcorpusPtr within)
        : m_corpus(std::move(corpus))
        , m_within(std::move(within))
    {
    }
    virtual ~Hits() = default;

    const corpus::CorpusPtr &corpus() const { return m_corpus; }
    /// Other documents have no hits, unless inDocument() is asked for them.
    const SubcorpusPtr &within() const { return m_within; }

    /// Visits every hit in corpus order, in batches, one call at a time but on any thread.
    virtual void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const = 0;
    /// The same hits, as the running words that they touch. One that lies between words has none.
    virtual void forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const;
    /// The same as tokens, whose numbers take the place of positions. Format 1 has none.
    virtual void forEachAsTokens(const OccurrenceVisitor &visit, jobs::Job &job) const;
    /// How many each document of the corpus has.
    virtual std::vector<std::uint64_t> countByDocument(jobs::Job &job) const;

    /// Those in one document, in order.
    virtual std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const = 0;
    /// Quickly, however many there are.
    virtual FirstHits first(std::size_t count, jobs::Job &job) const = 0;
    /// The same without counting, or none if that is no quicker.
    virtual std::vector<Match> glimpse(std::size_t /*count*/, jobs::Job &) const { return {}; }
    /// How the query was read, and what of it never occurs, in translated sentences.
    virtual QStringList notes(jobs::Job &) const { return {}; }

protected:
    template<typename Hit>
    static void addByDocument(std::vector<std::uint64_t> &counts, std::span<const Hit> hits)
    {
        for (const Hit &hit : hits) {
            expectIntact(number(hit.document) < counts.size());
            ++counts[number(hit.document)];
        }
    }

private:
    corpus::CorpusPtr m_corpus;
    SubcorpusPtr m_within;
};

using HitsPtr = std::shared_ptr<const Hits>;

/// Where they stand in the text.
std::vector<Match> locateAll(columns::WordReader &reader, std::span<const Occurrence> occurrences,
                             const jobs::Job &job);

} // namespace gramscope::query
