#pragma once

#include "engine/query/hits.h"
#include "engine/query/sequenceset.h"

namespace gramscope::query {

/// The hits of a query that comes down to a SequenceSet.
class SequenceHits : public Hits
{
public:
    using Hits::Hits;

    void forEachMatch(const MatchVisitor &visit, jobs::Job &job) const override;
    void forEachOccurrence(const OccurrenceVisitor &visit, jobs::Job &job) const override;
    std::vector<std::uint64_t> countByDocument(jobs::Job &job) const override;
    std::vector<Match> inDocument(DocumentId document, jobs::Job &job) const override;
    FirstHits first(std::size_t count, jobs::Job &job) const override;

protected:
    /// With `only`, just what is needed to search that one document.
    virtual SequenceSet resolve(std::optional<DocumentId> only, jobs::Job &job) const = 0;

private:
    SequenceSet sequences(jobs::Job &job, std::optional<DocumentId> only = {}) const;
};

} // namespace gramscope::query
