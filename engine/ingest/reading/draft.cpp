#include "engine/ingest/reading/draft.h"

#include "engine/succinct/varint.h"

#include <utility>

namespace gramscope::ingest {

void Draft::appendToken(std::string_view text, std::span<const Annotation> annotation)
{
    const std::size_t before = m_strings.size();
    for (const auto &[attribute, value] : annotation) {
        for (const std::string_view string : {attribute, value}) {
            succinct::appendVarint(m_strings, string.size());
            m_strings += string;
        }
    }
    m_marks.push_back({m_text.size(), text.size(), std::nullopt, m_strings.size() - before});
    m_text += text;
}

void Draft::addBoundary(Boundary boundary)
{
    m_marks.push_back({.offset = m_text.size(), .boundary = boundary});
}

std::optional<Draft::Piece> Draft::take(std::size_t restBytes)
{
    const std::size_t end = m_text.size() - restBytes;
    const auto takeText = [this](std::size_t length) {
        return std::string_view(m_text).substr(std::exchange(m_taken, m_taken + length), length);
    };
    const Mark *mark = m_marksTaken < m_marks.size() ? &m_marks[m_marksTaken] : nullptr;
    if (const std::size_t next = mark ? std::min(mark->offset, end) : end; next > m_taken)
        return Piece{takeText(next - m_taken)};
    if (!mark || (m_taken >= end && restBytes > 0))
        return std::nullopt;

    ++m_marksTaken;
    if (mark->boundary)
        return Piece{.boundary = mark->boundary};
    const char *at = m_strings.data() + m_stringsTaken;
    const char *const last = at + mark->stringBytes;
    const auto takeString = [&] {
        const std::size_t length = succinct::readVarint(at, last);
        return std::string_view(std::exchange(at, at + length), length);
    };
    m_annotation.clear();
    while (at != last)
        m_annotation.push_back({takeString(), takeString()});
    m_stringsTaken += mark->stringBytes;
    return Piece{takeText(mark->length), m_annotation};
}

void Draft::compact()
{
    m_marks.erase(m_marks.begin(), m_marks.begin() + std::ptrdiff_t(std::exchange(m_marksTaken, 0)));
    for (Mark &mark : m_marks)
        mark.offset -= m_taken;
    m_text.erase(0, std::exchange(m_taken, 0));
    m_strings.erase(0, std::exchange(m_stringsTaken, 0));
}

} // namespace gramscope::ingest
