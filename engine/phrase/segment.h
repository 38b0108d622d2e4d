#pragma once

#include "engine/phrase/cover.h"
#include "engine/phrase/ngramscheme.h"
#include "engine/phrase/postings.h"
#include "engine/store/fileset.h"

namespace gramscope::phrase {

/// A list that covers a stretch of a phrase.
struct CoveringList
{
    Stretch stretch;
    PostingList list;
};

using Cover = std::vector<CoveringList>;

/// The lists of a run of documents. Immutable, for any thread.
class Segment
{
public:
    /// The files must outlive the segment. `complete` says that an n-gram without a list does not occur.
    Segment(const store::FileSet &files, std::uint32_t number, DocumentId first, const NgramScheme &scheme,
            bool complete);

    const DocumentMap &documents() const { return m_documents; }
    DocumentId idOf(LocalDocument document) const { return DocumentId(number(m_first) + document); }
    LocalDocument localOf(DocumentId document) const { return number(document) - number(m_first); }
    bool holds(DocumentId document) const { return localOf(document) < m_documents.count(); }

    PostingList list(WordId word) const { return m_words[number(word)]; }
    void prefetchList(WordId word) const { m_words.prefetchPlace(number(word)); }
    const layout::NeighbourRule &neighbourRule() const { return m_words.neighbourRule(); }

    /// Whether the word at a position has the spelling of this rank; nothing if only the running words can
    /// tell.
    std::optional<bool> hasSpelling(Position position, std::uint32_t rank) const
    {
        if (m_spellingRanks.size() == 0)
            return std::nullopt;
        const std::uint64_t stored = m_spellingRanks[position];
        if (stored == layout::LaterSpelling && rank >= stored)
            return std::nullopt;
        return stored == rank;
    }

    /// The cheapest lists for one word or more, from left to right.
    Cover cover(std::span<const WordId> words) const;

private:
    std::optional<PostingList> ngramList(std::span<const NgramScheme::Symbol> symbols) const;

    DocumentId m_first;
    NgramScheme m_scheme;
    bool m_complete;
    DocumentMap m_documents;
    PostingLists m_words;
    PostingLists m_ngrams;
    succinct::PackedArray m_keys;
    succinct::PackedArray m_keyPages;
    unsigned m_keyPageBits = 0;
    succinct::PackedArray m_spellingRanks;
};

} // namespace gramscope::phrase
