#include "engine/cql/boundaries.h"

namespace gramscope::cql {

bool Boundaries::enterDocumentAt(std::uint64_t token)
{
    m_document = m_tokens.documentAt(token);
    m_documentStart = m_tokens.start(m_document);
    m_documentLength = m_tokens.start(DocumentId(number(m_document) + 1)) - m_documentStart;
    return token == m_documentStart;
}

bool Boundaries::mark(Structure structure, std::uint64_t firstWord, succinct::Words out)
{
    const std::uint64_t first = 64 * firstWord;
    const auto set = [&](std::uint64_t token) {
        const bool isHere = token - first < 64 * out.size();
        if (isHere)
            out[(token - first) / 64] |= std::uint64_t(1) << token % 64;
        return isHere;
    };
    if (structure != Structure::Document) {
        bitmapOf(structure).copyWords(firstWord, out);
        set(m_tokens.count());
        return true;
    }
    if (first - m_documentStart >= m_documentLength)
        enterDocumentAt(first);
    if (first > m_documentStart && first + 64 * out.size() <= m_documentStart + m_documentLength)
        return false;
    std::ranges::fill(out, 0);
    set(m_documentStart);
    const succinct::PackedArray &starts = m_tokens.documentStarts();
    std::uint64_t next = number(m_document) + 1ULL;
    while (next < starts.size() && set(starts[next]))
        ++next;
    return true;
}

} // namespace gramscope::cql
