#include "engine/ingest/readers/xmldevice.h"

#include "engine/core/tr.h"
#include "engine/ingest/limits.h"
#include "engine/ingest/strings.h"

namespace gramscope::ingest {

BadInput entitiesTooLarge()
{
    return BadInput(Tr::tr("Its entities expand to more than %1 times its size.").arg(MaxEntityGrowth));
}

XmlDevice::XmlDevice(Stream &text)
    : m_text(text)
{
    const std::string_view head = m_text.head(HeadBytes);
    const std::size_t start = std::min(head.find_first_not_of(Blanks), head.size());
    const std::size_t end = head.find("?>");
    if (head.substr(start).starts_with("<?xml") && end != head.npos) {
        m_opening.assign(std::size_t(std::ranges::count(head.substr(0, end), '\n')), '\n');
        m_text.skip(end + 2);
    }
    if (contains(head, "<!DOCTYPE")) {
        constexpr std::uint64_t MaxReferencesInDtd = 20'000;
        m_maxReferences = MaxReferencesInDtd;
    } else {
        m_opening += "<gramscope-file>";
        m_closing = "</gramscope-file>";
    }
    m_piece = m_opening;
    open(ReadOnly | Unbuffered);
}

void XmlDevice::markToken()
{
    m_servedAtToken = m_served;
    m_references = 0;
}

void XmlDevice::throwIfBroken() const
{
    if (m_failure)
        std::rethrow_exception(m_failure);
}

std::string_view XmlDevice::nextPiece()
{
    if (m_ended)
        return {};
    if (m_served - m_servedAtToken > MaxRecordBytes)
        throw BadInput::tooLarge(MaxRecordBytes);
    const std::string_view piece = m_text.pull();
    m_ended = piece.empty();
    return m_ended ? m_closing : piece;
}

qint64 XmlDevice::readData(char *data, qint64 most)
{
    try {
        if (m_references > m_maxReferences) {
            m_piece = {};
            throw entitiesTooLarge();
        }
        if (m_piece.empty() && !m_failure)
            m_piece = nextPiece();
    } catch (...) {
        m_failure = std::current_exception();
    }
    const std::string_view served = m_piece.substr(0, std::size_t(most));
    const auto isForbidden = [](unsigned char byte) { return byte < 0x20 && byte != '\n' && byte != '\t'; };
    std::ranges::replace_copy_if(served, data, isForbidden, ' ');
    m_piece.remove_prefix(served.size());
    m_served += served.size();
    m_references += std::uint64_t(std::ranges::count(served, '&'));
    return served.empty() && most > 0 ? -1 : qint64(served.size());
}

} // namespace gramscope::ingest
