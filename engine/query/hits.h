#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

#include <span>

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

    explicit Hits(corpus::CorpusPtr corpus)
        : m_corpus(std::move(corpus))
    {
    }
    virtual ~Hits() = default;

    const corpus::CorpusPtr &corpus() const { return m_corpus; }

    /// Visits every hit in corpus order, in batches, one call at a time but on any thread.
    virtual void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const = 0;
    /// The same hits, as the running words that they touch. One that lies between words has none.
    virtual void forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const;

    /// Those in one document, in order.
    virtual std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const = 0;
    /// Quickly, however many there are.
    virtual FirstHits first(std::size_t count, jobs::Job &job) const = 0;
    /// The same without counting, or none if that is no quicker.
    virtual std::vector<Match> glimpse(std::size_t /*count*/, jobs::Job &) const { return {}; }

private:
    corpus::CorpusPtr m_corpus;
};

using HitsPtr = std::shared_ptr<const Hits>;

} // namespace gramscope::query
