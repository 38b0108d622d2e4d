#include "engine/vocabulary/wordmap.h"

#include "engine/vocabulary/layout.h"

namespace gramscope::vocabulary {

WordMap::WordMap(store::FileSet files)
    : m_files(std::move(files))
    , m_documentWords(
          m_files[m_files.contains(layout::PositionsFile) ? layout::PositionsFile : layout::WordsFile].packed(
              layout::DocumentWords))
{
}

DocumentId WordMap::documentAt(std::uint64_t corpusPosition) const
{
    return DocumentId(m_documentWords.upperBound(0, m_documentWords.size(), corpusPosition) - 1);
}

} // namespace gramscope::vocabulary
