#pragma once

#include "engine/columns/lemmalist.h"
#include "engine/columns/statedtokens.h"
#include "engine/columns/structurewriter.h"

namespace gramscope::columns {

/// Writes the component "annotation": the stated tokens and, as tokens that have only a word, whatever
/// they leave uncovered of the words and marks that the text was cut into.
class AnnotationWriter
{
public:
    /// All must outlive the writer. It uses the stated tokens up, and gives each token to the structure.
    /// Tokens without a lemma get one from the list, if there is one.
    AnnotationWriter(StatedTokens &stated, const LemmaList *lemmas, StructureWriter &structure,
                     store::Output &annotation);

    /// `start` is the corpus offset of the text.
    void beginDocument(DocumentId document, std::string_view text, std::uint64_t start);
    /// Due for each word and mark in order, with offsets in the document.
    void addPiece(Extent piece, Starts starts);
    void endDocument();

    /// Due after the structure is finished. Returns the names of the attributes that any token has.
    std::vector<std::string> finish(text::Folding folding, jobs::Job &job);

private:
    static constexpr std::uint32_t NoValue = UINT32_MAX;

    void readNext();
    bool nextStartsBefore(std::uint64_t offset) const;
    void addNext();
    void addToken(Extent extent, bool isStated);
    std::uint32_t lemmaOf(std::uint32_t word);

    StatedTokens &m_stated;
    const LemmaList *m_lemmas;
    std::optional<std::size_t> m_listed; ///< The attribute that they fill.
    std::vector<std::uint32_t> m_lemmaOfWord; ///< Both as they are interned.
    StructureWriter &m_structure;
    store::Output &m_output;
    ExtentsWriter m_extents;
    BitmapWriter m_isStated;
    std::vector<std::size_t> m_attributes; ///< Those of m_stated that are kept.

    std::span<const char> m_records; ///< Those not yet read.
    std::optional<Match> m_next;
    std::vector<std::uint32_t> m_nextValues; ///< By attribute of m_stated.

    std::optional<DocumentId> m_document;
    std::string_view m_text;
    std::uint64_t m_start = 0;
    std::uint64_t m_covered = 0; ///< Where the last token ends.
    Starts m_starts = Starts::Nothing; ///< What the next token does.
};

} // namespace gramscope::columns
