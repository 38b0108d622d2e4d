#pragma once

#include "engine/core/structure.h"

#include <optional>

namespace gramscope::ingest {

/// What the comments before one sentence of CoNLL-U say about more than that sentence.
///
/// The format does not mark which comments describe the document. They are taken to be those that come with
/// "newdoc" before the sentence's own, those with a prefix such as "meta::", and a few well-known names.
class ConlluComments
{
public:
    /// A line that starts with "#".
    void take(std::string_view comment);

    /// The name of the document that starts here, which may be empty.
    const std::optional<std::string> &newDocument() const { return m_document; }
    bool startsParagraph() const { return m_startsParagraph; }
    /// Of use only where a document or the file starts.
    const Fields &fields() const { return m_document ? m_likelyFields : m_certainFields; }

private:
    std::optional<std::string> m_document;
    bool m_startsParagraph = false;
    bool m_sawSentenceComment = false;
    Fields m_certainFields;
    Fields m_likelyFields; ///< The certain ones among them.
};

} // namespace gramscope::ingest
