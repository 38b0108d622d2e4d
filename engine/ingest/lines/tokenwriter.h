#pragma once

#include "engine/ingest/reading/prose.h"

namespace gramscope::ingest {

/// The length of the tag, comment or declaration that starts the text; 0 if none does.
std::size_t markupLength(std::string_view text);
/// Of opening and closing tags alike.
std::string_view tagName(std::string_view tag);
bool isSentenceTag(std::string_view tag);

/// Writes the tokens of vertical and tagged text, in the documents, paragraphs and sentences that the tags
/// between them mark. The tags need not be balanced.
class TokenWriter
{
public:
    explicit TokenWriter(Prose &prose)
        : m_prose(prose)
    {
    }

    void takeTag(std::string_view tag);
    void endSentence() { m_sentenceIsDue = true; }
    void write(std::string_view word, std::span<const Annotation> annotation);

private:
    struct OpenElement
    {
        std::string name;
        Fields fields;
    };

    void takeDocumentTag(std::string_view tag);
    void startDocument();

    Prose &m_prose;
    bool m_documentIsDue = false;
    bool m_sentenceIsDue = false;
    std::string m_name;
    std::vector<OpenElement> m_open; ///< A <doc> and a <text> at most, the outer one first.
};

} // namespace gramscope::ingest
