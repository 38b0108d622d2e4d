#include "engine/vocabulary/wordmap.h"

#include "engine/vocabulary/layout.h"

namespace gramscope::vocabulary {

WordMap::WordMap(store::FileSet files)
    : m_files(std::move(files))
{
    const store::MappedFile &file = m_files[layout::PositionsFile];
    m_documentWords = file.packed(layout::DocumentWords);
    m_documentPassages = file.packed(layout::DocumentPassages);
    m_passageWords = file.packed(layout::PassageWords);
    m_passageOffsets = file.packed(layout::PassageOffsets);
}

DocumentId WordMap::documentAt(std::uint64_t corpusPosition) const
{
    return DocumentId(m_documentWords.upperBound(0, m_documentWords.size(), corpusPosition) - 1);
}

WordMap::Passage WordMap::passageAt(DocumentId document, std::uint64_t position) const
{
    return passageBy(document, m_passageWords, start(document) + position);
}

WordMap::Passage WordMap::passageAt(DocumentId document, ByteOffset offset) const
{
    return passageBy(document, m_passageOffsets, number(offset));
}

WordMap::Passage WordMap::passageBy(DocumentId document, const succinct::PackedArray &keys,
                                    std::uint64_t key) const
{
    const std::uint64_t first = m_documentPassages[number(document)];
    const std::uint64_t end = m_documentPassages[number(document) + 1ULL];
    const std::uint64_t next = keys.upperBound(first, end, key);
    Passage passage;
    if (next > first) {
        passage.firstPosition = m_passageWords[next - 1] - start(document);
        passage.begin = m_passageOffsets[next - 1];
    }
    if (next < end)
        passage.end = m_passageOffsets[next];
    return passage;
}

} // namespace gramscope::vocabulary
