#include "engine/ingest/base/stream.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"

namespace gramscope::ingest {

BadInput BadInput::cutShort()
{
    return BadInput(Tr::tr("The file ends too early."));
}

BadInput BadInput::tooLarge(std::size_t limit)
{
    return BadInput(Tr::tr("The file, or one record in it, passes the limit of %1 MB.").arg(limit >> 20));
}

BadInput BadInput::tooDeep(std::size_t limit)
{
    return BadInput(Tr::tr("Elements are nested more than %1 deep.").arg(limit));
}

BadInput BadInput::noMemory()
{
    return BadInput(Tr::tr("There is not enough memory."));
}

std::string_view MemorySource::pull()
{
    const std::string_view piece = m_bytes.substr(m_position, PieceBytes);
    m_position += piece.size();
    return piece;
}

std::string_view Stream::fill(std::size_t count)
{
    while (m_unread.size() < count && !m_ended) {
        if (m_held.empty())
            m_held = m_unread;
        else
            m_held.erase(0, m_held.size() - m_unread.size());

        std::string_view piece;
        try {
            piece = m_source.pull();
            if (!m_held.empty())
                m_held.append(piece);
        } catch (const BadInput &failure) {
            m_failure = failure;
        } catch (const std::bad_alloc &) {
            m_failure = BadInput::noMemory();
        }
        m_ended = piece.empty() || m_failure;
        m_unread = m_held.empty() ? piece : std::string_view(m_held);
    }
    return m_unread;
}

std::string_view Stream::pull()
{
    const std::string_view piece = peek(1).substr(0, PieceBytes);
    if (piece.empty())
        throwIfBroken();
    skip(piece.size());
    return piece;
}

std::optional<std::string_view> Stream::line()
{
    std::size_t searched = 0;
    std::size_t end = 0;
    while ((end = m_unread.find('\n', searched)) == m_unread.npos) {
        searched = m_unread.size();
        if (searched > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
        if (peek(searched + 1).size() == searched) {
            throwIfBroken();
            if (m_unread.empty())
                return std::nullopt;
            break;
        }
    }
    const std::string_view found = m_unread.substr(0, end);
    skip(std::min(found.size() + 1, m_unread.size()));
    ++m_lineNumber;
    return found;
}

std::string_view Stream::rest(std::size_t limit)
{
    const std::string_view all = peek(limit + 1);
    if (all.size() > limit)
        throw BadInput::tooLarge(limit);
    throwIfBroken();
    skip(all.size());
    return all;
}

void Stream::throwIfBroken() const
{
    if (m_failure)
        throw BadInput(*m_failure);
}

std::string_view wholeLinesOf(Stream &text)
{
    const std::string_view head = text.head(HeadBytes);
    return head.size() < HeadBytes ? head : head.substr(0, head.rfind('\n'));
}

} // namespace gramscope::ingest
