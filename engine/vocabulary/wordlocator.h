#pragma once

#include "engine/documents/collection.h"
#include "engine/text/tokenizer.h"
#include "engine/vocabulary/wordmap.h"

namespace gramscope::vocabulary {

/// Finds running words in the stored text by cutting just their passage again, which takes a few
/// microseconds. It keeps the last passage, so ask in corpus order, and from one thread.
class WordLocator
{
public:
    /// The collection and the map must outlive it.
    WordLocator(const documents::Collection &documents, const WordMap &map, text::Tokenizer tokenizer);

    /// A view of the stored text. The position must be below the document's length.
    std::string_view word(DocumentId document, std::uint64_t position);

    /// From the start of the word at `position` to the end of the `count`-th.
    Match locate(DocumentId document, std::uint64_t position, std::uint64_t count = 1);

    /// The position of the first word that ends after `offset`; the document's length if none does.
    std::uint64_t positionAt(DocumentId document, ByteOffset offset);

    /// The positions from the first word that overlaps a match to one past the last. They are equal if
    /// it lies between words.
    std::pair<std::uint64_t, std::uint64_t> wordsTouching(const Match &match);

private:
    void load(DocumentId document, const WordMap::Passage &passage);

    const documents::Collection &m_documents;
    const WordMap &m_map;
    text::Tokenizer m_tokenizer;
    std::optional<DocumentId> m_document;
    std::string_view m_text;
    WordMap::Passage m_passage;
    std::vector<std::string_view> m_words;
};

} // namespace gramscope::vocabulary
