#pragma once

#include "engine/columns/wordreader.h"
#include "engine/text/tokenizer.h"
#include "engine/vocabulary/vocabulary.h"

/// Format 1 has no columns. It knows where each passage of about a kilobyte starts, in words and in bytes,
/// and its words are found by cutting a passage again. All that follows from this is here.
namespace gramscope::columns::format1 {

/// Its readers throw an Error that needs an upgrade where a passage does not give the words that it gave
/// when the corpus was built, as may happen under another ICU.
class RecutWords : public RunningWords
{
public:
    /// All but the files must outlive it.
    RecutWords(store::FileSet vocabularyFiles, const documents::Collection &documents,
               const vocabulary::Vocabulary &vocabulary, const text::Tokenizer &tokenizer);

    std::unique_ptr<WordReader> reader() const override;

private:
    class Reader;

    store::FileSet m_files;
    const documents::Collection &m_documents;
    const vocabulary::Vocabulary &m_vocabulary;
    const text::Tokenizer &m_tokenizer;
    vocabulary::WordMap m_map;
    succinct::PackedArray m_documentPassages;
    succinct::PackedArray m_passageWords;
    succinct::PackedArray m_passageOffsets;
};

/// Adds the passages to the vocabulary's file of positions.
class PassageWriter
{
public:
    /// Due for every passage in order, with the running words before it.
    void add(ByteOffset offset, std::uint64_t position);
    void write(store::FileWriter &file);

private:
    std::vector<std::uint64_t> m_documentPassages;
    std::vector<std::uint64_t> m_passageWords;
    std::vector<std::uint64_t> m_passageOffsets;
};

} // namespace gramscope::columns::format1
