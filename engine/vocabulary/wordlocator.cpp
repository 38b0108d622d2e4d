#include "engine/vocabulary/wordlocator.h"

namespace gramscope::vocabulary {

WordLocator::WordLocator(const documents::Collection &documents, const WordMap &map,
                         text::Tokenizer tokenizer)
    : m_documents(documents)
    , m_map(map)
    , m_tokenizer(tokenizer)
{
}

void WordLocator::load(DocumentId document, const WordMap::Passage &passage)
{
    m_text = m_documents.text(document);
    m_document = document;
    m_passage = passage;
    m_words.clear();
    expectIntact(passage.begin <= std::min(passage.end, m_text.size()));
    m_tokenizer.split(m_text.substr(passage.begin, passage.end - passage.begin), m_words);
}

std::string_view WordLocator::word(DocumentId document, std::uint64_t position)
{
    if (m_document != document || position - m_passage.firstPosition >= m_words.size())
        load(document, m_map.passageAt(document, position));
    return CheckedSpan<std::string_view>(m_words)[position - m_passage.firstPosition];
}

Match WordLocator::locate(DocumentId document, std::uint64_t position, std::uint64_t count)
{
    const std::string_view first = word(document, position);
    const std::string_view last = word(document, position + count - 1);
    expectIntact(first.data() <= last.data());
    return {.document = document,
            .length =
                std::uint32_t(std::min<std::uint64_t>(last.data() + last.size() - first.data(), UINT32_MAX)),
            .offset = ByteOffset(first.data() - m_text.data())};
}

std::uint64_t WordLocator::positionAt(DocumentId document, ByteOffset offset)
{
    if (m_document != document || number(offset) < m_passage.begin || number(offset) >= m_passage.end)
        load(document, m_map.passageAt(document, offset));
    const auto endsBefore = [&](std::string_view word) {
        return std::uint64_t(word.data() - m_text.data()) + word.size() <= number(offset);
    };
    return m_passage.firstPosition
           + std::uint64_t(std::ranges::partition_point(m_words, endsBefore) - m_words.begin());
}

std::pair<std::uint64_t, std::uint64_t> WordLocator::wordsTouching(const Match &match)
{
    const std::uint64_t first = positionAt(match.document, match.offset);
    const std::uint64_t next = positionAt(match.document, match.end());
    const std::uint64_t index = next - m_passage.firstPosition;
    const bool cutsNext =
        index < m_words.size() && m_words[index].data() < m_text.data() + number(match.end());
    return {first, next + cutsNext};
}

} // namespace gramscope::vocabulary
