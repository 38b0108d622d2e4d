#pragma once

#include "engine/columns/bitmap.h"
#include "engine/columns/cutting.h"
#include "engine/columns/layout.h"

namespace gramscope::columns {

/// Writes where documents, paragraphs and sentences start among the tokens.
class StructureWriter
{
public:
    /// The output must outlive the writer.
    explicit StructureWriter(store::Output &columns)
        : m_output(columns)
        , m_sentences(columns)
        , m_paragraphs(columns)
    {
    }

    void beginDocument() { m_documentTokens.push_back(tokens()); }

    void addToken(Starts starts)
    {
        const bool startsParagraph = starts == Starts::Paragraph || tokens() == m_documentTokens.back();
        m_paragraphs.add(startsParagraph);
        m_sentences.add(startsParagraph || starts == Starts::Sentence);
    }

    std::uint64_t tokens() const { return m_sentences.size(); }

    /// Returns the number of sentences.
    std::uint64_t finish()
    {
        m_documentTokens.push_back(tokens());
        store::FileWriter file = m_output.create(std::string(layout::StructureFile));
        file.writePacked(layout::DocumentTokens, m_documentTokens);
        m_paragraphs.write(file, layout::Paragraphs);
        const std::uint64_t sentences = m_sentences.write(file, layout::Sentences);
        file.finish();
        return sentences;
    }

    /// After finish(): the tokens before each document, and then all.
    std::span<const std::uint64_t> documentTokens() const { return m_documentTokens; }

private:
    store::Output &m_output;
    BitmapWriter m_sentences;
    BitmapWriter m_paragraphs;
    std::vector<std::uint64_t> m_documentTokens;
};

} // namespace gramscope::columns
