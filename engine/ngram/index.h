#pragma once

#include "engine/core/query.h"
#include "engine/ngram/answer.h"
#include "engine/ngram/narrowing.h"
#include "engine/ngram/trace.h"

#include <QString>

#include <functional>
#include <memory>
#include <span>

namespace gramscope::lexicon {
class Index;
}
namespace gramscope::store {
class FileSet;
}
namespace gramscope::text {
class Tokenizer;
}
namespace gramscope::vocabulary {
class Vocabulary;
struct CountedNgrams;
} // namespace gramscope::vocabulary

namespace gramscope::ngram {

struct Patterns;

/// Finds n-grams of one to five words by any pattern of slots. Immutable, for any thread; failures
/// throw Error.
class Index
{
public:
    /// All must outlive the index. A counted collection's tokenizer splits at whitespace alone.
    Index(const store::FileSet &files, const vocabulary::Vocabulary &vocabulary,
          const lexicon::Index &lexicon, const text::Tokenizer &tokenizer);
    ~Index();

    Answer search(const Query &query, Page page = {}, const std::stop_token &stop = {}) const;

    /// Some first rows of search(), without walking many n-grams or going through all the words that a
    /// pattern in a slot matches.
    std::vector<Row> glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop = {}) const;

    /// Visits the rows that search() would give for Page::All, in batches, in bounded memory.
    void forEachRow(const Query &query, const std::function<void(std::span<const Row>)> &visit,
                    const std::stop_token &stop = {}) const;

    /// For matching n-grams that the index does not hold. They have spellings if it keepsCase() or the query
    /// matches case.
    Patterns patterns(const Query &query, const Narrowing &narrow, const std::stop_token &stop = {}) const;

    /// Says in translated words how the query is read.
    QString describe(const Query &query) const;

    /// The word orders that search() takes.
    Trace explain(const Query &query, const std::stop_token &stop = {}) const;

    /// The number of stored n-grams of each order, from 1.
    std::array<std::uint64_t, 5> sizes() const;
    std::uint64_t minCount() const;

    /// Whether spellings are told apart (ngram.case=keep).
    bool keepsCase() const;

    /// The stored n-grams, from which a counted collection's index is built again. It lives as long
    /// as the index.
    vocabulary::CountedNgrams stored() const;

private:
    struct Private;
    std::unique_ptr<const Private> d;
};

/// The slot that matches just this word.
std::string escapeSlot(std::string_view word);

} // namespace gramscope::ngram
