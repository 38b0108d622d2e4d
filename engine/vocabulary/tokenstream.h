#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/store/output.h"
#include "engine/text/tokenizer.h"

namespace gramscope::vocabulary {

/// One running word.
class Token
{
public:
    Token(SpellingId spelling, bool startsSentence)
        : m_bits(number(spelling) << 1 | std::uint32_t(startsSentence))
    {
    }

    SpellingId spelling() const { return SpellingId(m_bits >> 1); }

    /// True also of the first word of a document.
    bool startsSentence() const { return m_bits & 1; }

private:
    std::uint32_t m_bits;
};

/// Every running word of a corpus, for the builders of the word indexes. It lies in a scratch file.
class TokenStream
{
public:
    /// Cuts the documents into words, on all cores, and writes their vocabulary and WordMap to `output`.
    /// The same text and rules give the same bytes.
    static TokenStream build(const documents::Collection &documents, const text::Tokenizer &tokenizer,
                             store::Output &output, jobs::Job &job);

    /// By corpus position; WordMap says where the documents start.
    std::span<const Token> tokens() const { return m_tokens; }

    /// The documents with runs of letters that were cut for being longer than text::MaxWordBytes.
    const std::vector<DocumentId> &withOverlongWords() const { return m_withOverlongWords; }

private:
    TokenStream(store::ScratchFile file, std::vector<DocumentId> withOverlongWords);

    store::ScratchFile m_file;
    std::span<const Token> m_tokens;
    std::vector<DocumentId> m_withOverlongWords;
};

} // namespace gramscope::vocabulary
