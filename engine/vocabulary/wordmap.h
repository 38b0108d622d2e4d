#pragma once

#include "engine/core/ids.h"
#include "engine/store/fileset.h"

namespace gramscope::vocabulary {

/// Relates running words to documents and to bytes of text. Immutable, for any thread.
///
/// A position counts the words before it in its document; a corpus position, those in the whole corpus.
class WordMap
{
public:
    /// A stretch of a document that can be cut into words alone.
    struct Passage
    {
        std::uint64_t firstPosition = 0;
        std::uint64_t begin = 0; ///< In bytes.
        std::uint64_t end = UINT64_MAX; ///< In bytes; the last passage leaves it open.
    };

    /// Empty, as in a counted collection.
    WordMap() = default;
    explicit WordMap(store::FileSet files);

    /// The corpus position of a document's first word. One past the last document gives the total.
    std::uint64_t start(DocumentId document) const { return m_documentWords[number(document)]; }

    /// In words.
    std::uint64_t length(DocumentId document) const
    {
        return m_documentWords[number(document) + 1ULL] - start(document);
    }

    DocumentId documentAt(std::uint64_t corpusPosition) const;

    Passage passageAt(DocumentId document, std::uint64_t position) const;
    Passage passageAt(DocumentId document, ByteOffset offset) const;

private:
    Passage passageBy(DocumentId document, const succinct::PackedArray &keys, std::uint64_t key) const;

    store::FileSet m_files;
    succinct::PackedArray m_documentWords;
    succinct::PackedArray m_documentPassages;
    succinct::PackedArray m_passageWords;
    succinct::PackedArray m_passageOffsets;
};

} // namespace gramscope::vocabulary
