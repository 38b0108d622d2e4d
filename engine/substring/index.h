#pragma once

#include "engine/core/query.h"
#include "engine/substring/answer.h"
#include "engine/substring/explanation.h"

#include <functional>
#include <memory>
#include <span>

namespace gramscope::documents {
class Collection;
}
namespace gramscope::store {
class FileSet;
}

namespace gramscope::substring {

/// Finds any substring of the stored text. Immutable, for any thread; failures throw Error.
class Index
{
public:
    /// Both must outlive the index.
    Index(const store::FileSet &files, const documents::Collection &documents);
    ~Index();

    Answer search(const Query &query, Page page = {}, const std::stop_token &stop = {}) const;

    /// The first rows of search(), without counting the rest.
    std::vector<Row> glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop = {}) const;

    /// Visits the matches in corpus order, in batches, without holding all of them, until it gets false. The
    /// calls come one at a time, but on any thread.
    using MatchVisitor = std::function<bool(std::span<const Match>)>;
    void forEachMatch(const Query &query, const MatchVisitor &visit, const std::stop_token &stop = {}) const;
    /// About how long that takes, in the time that it takes for one match of an exact query.
    std::uint64_t costOf(const Query &query, const std::stop_token &stop = {}) const;

    /// The same in some documents, which are read.
    void forEachMatchIn(const Query &query, std::span<const DocumentId> documents, const MatchVisitor &visit,
                        const std::stop_token &stop = {}) const;
    std::vector<Match> matchesIn(const Query &query, DocumentId document,
                                 const std::stop_token &stop = {}) const;

    /// Searches again and keeps the steps, so that search() need not.
    Explanation explain(const Query &query, const std::stop_token &stop = {}) const;

    DensityHistogram densities() const;

    /// The commonest grams with a density above `from`, up to and including `to`; at most `limit`.
    std::vector<GramDensity> gramsWithin(double from, double to, std::size_t limit,
                                         const std::stop_token &stop = {}) const;

private:
    struct Private;
    std::unique_ptr<const Private> d;
};

/// The row that search() would give for a match.
Row rowOf(const documents::Collection &documents, const Match &match);

} // namespace gramscope::substring
