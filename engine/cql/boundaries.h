#pragma once

#include "engine/columns/tokens.h"
#include "engine/cql/syntax.h"
#include "engine/succinct/bitkernels.h"

namespace gramscope::cql {

/// Tells where sentences, paragraphs and documents start. For one thread; the tokens must outlive it.
class Boundaries
{
public:
    explicit Boundaries(const columns::Tokens &tokens)
        : m_tokens(tokens)
    {
    }

    /// Whether the token starts one. The end of the corpus counts as a start of each.
    bool starts(Structure structure, std::uint64_t token)
    {
        if (token >= m_tokens.count())
            return true;
        if (structure != Structure::Document)
            return bitmapOf(structure)[token];
        if (token - m_documentStart < m_documentLength)
            return token == m_documentStart;
        return (m_documentLength > Long || m_tokens.paragraphs()[token]) && enterDocumentAt(token);
    }

    /// The same for the tokens from 64 times `firstWord` on, which starts a group of the bitmaps. False if
    /// none does; `out` is then unset.
    bool mark(Structure structure, std::uint64_t firstWord, succinct::Words out);

private:
    /// Among documents of so many tokens, one is searched for more seldom than a bitmap would miss the cache.
    static constexpr std::uint64_t Long = 2048;

    const columns::Bitmap &bitmapOf(Structure structure) const
    {
        return structure == Structure::Sentence ? m_tokens.sentences() : m_tokens.paragraphs();
    }

    /// Whether the token starts it.
    bool enterDocumentAt(std::uint64_t token);

    const columns::Tokens &m_tokens;
    DocumentId m_document{};
    std::uint64_t m_documentStart = 0;
    std::uint64_t m_documentLength = 0;
};

} // namespace gramscope::cql
