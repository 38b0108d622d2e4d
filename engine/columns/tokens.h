#pragma once

#include "engine/columns/attribute.h"
#include "engine/columns/extents.h"

#include <QStringList>

namespace gramscope::columns {

/// The component "annotation": all tokens of a corpus whose input stated some. Immutable, for any thread.
struct AnnotatedTokens
{
    explicit AnnotatedTokens(store::FileSet annotation);

    store::FileSet files;
    Extents extents;
    Bitmap isStated;
    std::vector<Attribute> attributes;
};

/// The tokens of a corpus, numbered in corpus order, with their attributes, sentences and paragraphs.
/// Immutable, for any thread; views live as long as it.
///
/// Where the input stated tokens, they are its own. Elsewhere they are the words and the marks.
class Tokens
{
public:
    /// `annotation` is empty for a plain corpus. The collection must outlive the tokens.
    Tokens(store::FileSet columns, const store::FileSet &annotation, const documents::Collection &documents,
           const vocabulary::Vocabulary &vocabulary);

    std::uint64_t count() const { return m_sentences.size(); }
    /// The number of a document's first token. One past the last document gives the count.
    std::uint64_t start(DocumentId document) const { return m_documentTokens[number(document)]; }
    DocumentId documentAt(std::uint64_t token) const;
    const succinct::PackedArray &documentStarts() const { return m_documentTokens; }

    /// Where they stand; see TokenReader.
    const Extents &extents() const { return m_extents; }
    const documents::Collection &documents() const { return m_documents; }

    /// The first is "word".
    const std::vector<Attribute> &attributes() const { return m_attributes; }
    QStringList attributeNames() const;
    /// As attributeAmong() finds it. Throws Error::Kind::Usage, with the known ones.
    const Attribute &attribute(std::string_view name) const;

    // A bit for each token that starts one. Each document starts a paragraph, and each paragraph a sentence.
    const Bitmap &sentences() const { return m_sentences; }
    const Bitmap &paragraphs() const { return m_paragraphs; }

private:
    store::FileSet m_columns;
    store::FileSet m_annotation;
    const documents::Collection &m_documents;
    succinct::PackedArray m_documentTokens;
    Bitmap m_sentences;
    Bitmap m_paragraphs;
    Extents m_extents;
    std::vector<Attribute> m_attributes;
};

/// The place of the attribute that a name means. Where there is none so named, "pos" and "tag" mean the part
/// of speech.
std::optional<std::size_t> attributeAmong(const QStringList &names, const QString &name);

} // namespace gramscope::columns
