#pragma once

#include "engine/core/ids.h"
#include "engine/store/fileset.h"

namespace gramscope::vocabulary {

/// Relates running words to documents. Immutable, for any thread.
///
/// A position counts the words before it in its document; a corpus position, those in the whole corpus.
class WordMap
{
public:
    /// Empty, as in a counted collection.
    WordMap() = default;
    explicit WordMap(store::FileSet files);
    /// For other items than words, from how many precede each document. It does not hold their file.
    explicit WordMap(const succinct::PackedArray &starts)
        : m_documentWords(starts)
    {
    }

    /// The corpus position of a document's first word. One past the last document gives the total.
    std::uint64_t start(DocumentId document) const { return m_documentWords[number(document)]; }

    void prefetch(DocumentId document) const { m_documentWords.prefetch(number(document)); }

    /// In words.
    std::uint64_t length(DocumentId document) const
    {
        return m_documentWords[number(document) + 1ULL] - start(document);
    }

    DocumentId documentAt(std::uint64_t corpusPosition) const;

private:
    store::FileSet m_files;
    succinct::PackedArray m_documentWords;
};

} // namespace gramscope::vocabulary
