#pragma once

#include "engine/columns/bitmap.h"
#include "engine/columns/wordcolumn.h"
#include "engine/columns/wordreader.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::columns {

/// The running words as format 2 stores them.
class StoredWords : public RunningWords
{
public:
    /// The collection must outlive it.
    StoredWords(store::FileSet columns, const documents::Collection &documents,
                const vocabulary::Vocabulary &vocabulary);

    std::unique_ptr<WordReader> reader() const override;
    const WordColumn *column() const override { return &m_spellings; }
    std::unique_ptr<WordCounter> counter(const vocabulary::Vocabulary &vocabulary,
                                         bool keepCase) const override;

    /// Appends every word as a vocabulary::RunningWord, for the builders of the word indexes.
    void unpackInto(store::ScratchFile &file, const jobs::Job &job) const;

private:
    class Reader;

    store::FileSet m_files;
    const documents::Collection &m_documents;
    std::uint32_t m_spellingCount;
    WordColumn m_spellings;
    Bitmap m_sentenceWords;
    Extents m_extents;
    Bitmap m_isWord;
};

} // namespace gramscope::columns
