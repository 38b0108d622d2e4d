#pragma once

#include "engine/core/query.h"
#include "engine/lexicon/answer.h"
#include "engine/lexicon/explanation.h"

#include <memory>
#include <span>

namespace gramscope::store {
class FileSet;
class MappedFile;
} // namespace gramscope::store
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
    Index(const store::MappedFile &file, const vocabulary::Vocabulary &vocabulary);

    /// For a corpus without this index: the same answers, by checking every word.
    explicit Index(const vocabulary::Vocabulary &vocabulary);
    ~Index();

    /// Uses more of the threads only if very many words must be checked.
    Answer search(const Query &query, Page page = {}, const std::stop_token &stop = {},
                  std::size_t threads = 1) const;

    /// The first rows among the common words alone, in a time that does not grow with the vocabulary. By
    /// count they are the first rows of search(); in the other orders rarer words come between them.
    std::vector<Row> glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop = {}) const;

    /// The spellings of all rows, in no stated order. Without matchCase each has its word's number.
    std::vector<SpellingId> expand(const Query &query, const std::stop_token &stop = {}) const;

    /// Those of them that belong to these words, which are distinct.
    std::vector<SpellingId> expandAmong(const Query &query, std::span<const WordId> words,
                                        const std::stop_token &stop = {}) const;

    /// Searches again and keeps the steps, so that search() need not.
    Explanation explain(const Query &query, const std::stop_token &stop = {}) const;

private:
    struct Private;
    std::unique_ptr<const Private> d;
};

/// The pattern that matches just this text.
std::string escapePattern(std::string_view text);

} // namespace gramscope::lexicon
