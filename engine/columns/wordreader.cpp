#include "engine/columns/wordreader.h"

namespace gramscope::columns {

SpellingId WordReader::spellingAt(std::uint64_t position)
{
    SpellingId spelling{};
    readSpellings(position, {&spelling, 1});
    return spelling;
}

std::size_t WordReader::visit(std::uint64_t position)
{
    if (position - m_stretch.first >= m_stretch.words.size()) {
        m_index = 0;
        m_stretch = stretchAtPosition(position);
        expectIntact(position - m_stretch.first < m_stretch.words.size());
    }
    return position - m_stretch.first;
}

Match WordReader::locate(DocumentId document, std::uint64_t position, std::uint64_t count)
{
    const auto extentOf = [this](std::uint64_t word) {
        const std::size_t index = visit(word);
        return m_stretch.words[index];
    };
    const std::uint64_t begin = extentOf(position).begin;
    return matchOf(m_documents, document, {begin, extentOf(position + count - 1).end});
}

} // namespace gramscope::columns
