#pragma once

#include "engine/core/query.h"
#include "engine/cql/answer.h"
#include "engine/cql/source.h"
#include "engine/jobs/job.h"

namespace gramscope::cql {

/// Answers CQL over the tokens of a corpus. Immutable, for any thread; failures throw Error.
class Index
{
public:
    /// Without files it gives the same answers, by reading the columns. All must outlive it.
    Index(const store::FileSet &files, const columns::Tokens &tokens, const lexicon::Index &wordPatterns,
          std::function<const fields::Table &()> fields, WordFinder findWord);

    Answer search(const Query &query, Page page, jobs::Job &job) const;
    void forEachHit(const Query &query, const HitVisitor &visit, jobs::Job &job) const;
    /// Searches again and counts at each step, so that search() need not.
    Explanation explain(const Query &query, jobs::Job &job) const;
    /// Those of its answer, without searching.
    QStringList notesOn(const Query &query, jobs::Job &job) const;

    const Source &source() const { return m_source; }

private:
    Source m_source;
};

} // namespace gramscope::cql
