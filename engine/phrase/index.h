#pragma once

#include "engine/core/query.h"
#include "engine/phrase/answer.h"
#include "engine/phrase/trace.h"

#include <functional>
#include <memory>
#include <span>

namespace gramscope::columns {
class RunningWords;
}
namespace gramscope::documents {
class Collection;
}
namespace gramscope::store {
class FileSet;
}
namespace gramscope::text {
class Tokenizer;
}
namespace gramscope::vocabulary {
class Vocabulary;
class WordMap;
} // namespace gramscope::vocabulary

namespace gramscope::phrase {

/// Ranks documents for words and phrases. Immutable, for any thread; failures throw Error.
class Index
{
public:
    /// All must outlive the index.
    Index(const store::FileSet &files, const documents::Collection &documents,
          const vocabulary::Vocabulary &vocabulary, const vocabulary::WordMap &wordMap,
          const columns::RunningWords &words, const text::Tokenizer &tokenizer);
    ~Index();

    Answer search(const Query &query, Page page = {}, const std::stop_token &stop = {}) const;

    /// The lists that search() reads.
    Trace explain(const Query &query) const;

    /// The parts of each row's score. Rows that are asked for together share the work of a search.
    std::vector<std::vector<ScorePart>> explainScores(const Query &query, std::span<const Row> rows,
                                                      const std::stop_token &stop = {}) const;

    /// For each row, those of the clauses that are not excluded and match in its document.
    using HitsVisitor = std::function<void(const Row &, const std::vector<ClauseHits> &)>;
    void forEachHits(const Query &query, std::span<const Row> rows, const HitsVisitor &visit,
                     const std::stop_token &stop = {}) const;

    /// Visits where those clauses match in each of some rising documents, in order, until it gets false.
    using SpanVisitor = std::function<bool(DocumentId, std::span<const Span>)>;
    void forEachSpan(const Query &query, Reading reading, std::span<const DocumentId> documents,
                     const SpanVisitor &visit, const std::stop_token &stop = {}) const;

    /// The clauses of the query under one of its readings.
    std::vector<Clause> clauses(const Query &query, Reading reading) const;

    /// Visits each place where the words stand side by side, in corpus order and in batches. It ends early
    /// when `visit` returns false.
    using OccurrenceVisitor = std::function<bool(std::span<const Start>)>;
    void forEachOccurrence(std::span<const WordId> words, const OccurrenceVisitor &visit,
                           const std::stop_token &stop = {}) const;

    /// Those in one document.
    std::vector<Start> occurrencesIn(DocumentId document, std::span<const WordId> words) const;

private:
    struct Private;
    std::unique_ptr<const Private> d;
};

} // namespace gramscope::phrase
