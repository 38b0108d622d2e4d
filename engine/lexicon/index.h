#pragma once

#include "engine/core/query.h"
#include "engine/lexicon/answer.h"
#include "engine/lexicon/explanation.h"

#include <memory>

namespace gramscope::store {
class FileSet;
}
namespace gramscope::vocabulary {
class Vocabulary;
}

namespace gramscope::lexicon {

/// Finds the words that a pattern matches. Immutable, for any thread; failures throw Error.
class Index
{
public:
    /// Both must outlive the index.
    Index(const store::FileSet &files, const vocabulary::Vocabulary &vocabulary);

    /// For a corpus without this index: the same answers, by checking every word.
    explicit Index(const vocabulary::Vocabulary &vocabulary);
    ~Index();

    Answer search(const Query &query, Page page = {}, const std::stop_token &stop = {}) const;

    /// The spellings of all rows, in no stated order. Without matchCase each has its word's number.
    std::vector<SpellingId> expand(const Query &query, const std::stop_token &stop = {}) const;

    /// Searches again and keeps the steps, so that search() need not.
    Explanation explain(const Query &query, const std::stop_token &stop = {}) const;

private:
    struct Private;
    std::unique_ptr<const Private> d;
};

/// The pattern that matches just this text.
std::string escapePattern(std::string_view text);

} // namespace gramscope::lexicon
