#include "engine/ingest/markup/xmldevice.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

void TagWatch::take(char byte)
{
    // No value may hold this sign, so whatever a comment or CDATA made of the state ends here.
    if (byte == '<') {
        m_inTag = true;
        m_quote = 0;
        m_attributes = 0;
    } else if (!m_inTag || isBlank(byte)) {
        return;
    } else if (m_quote != 0) {
        if (byte == m_quote)
            m_quote = 0;
    } else if (byte == '>' || (m_last == '<' && (byte == '!' || byte == '?'))) {
        m_inTag = false;
    } else if (m_last == '=' && (byte == '"' || byte == '\'')) {
        m_quote = byte;
        if (++m_attributes > MaxXmlAttributes)
            throw BadInput(Tr::tr("An element has more than %1 attributes.").arg(MaxXmlAttributes));
    }
    m_last = byte;
}

// Qt takes a first read of under four bytes for the end of the file, which the outer element rules out.
XmlDevice::XmlDevice(Stream &text)
    : m_text(text)
    , m_piece("<gramscope-file>")
{
    open(ReadOnly | Unbuffered);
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
    return m_ended ? "</gramscope-file>" : piece;
}

qint64 XmlDevice::readData(char *data, qint64 most)
{
    qint64 count = 0;
    try {
        if (m_piece.empty() && !m_failure)
            m_piece = nextPiece();
        for (char byte : m_piece.substr(0, std::size_t(most))) {
            if (static_cast<unsigned char>(byte) < 0x20 && byte != '\n' && byte != '\t') {
                m_blankedControls |= !isBlank(byte);
                byte = ' ';
            }
            m_tags.take(byte);
            data[count++] = byte;
        }
        m_piece.remove_prefix(std::size_t(count));
    } catch (...) {
        m_failure = std::current_exception();
        m_piece = {};
    }
    m_served += std::uint64_t(count);
    return count == 0 && most > 0 ? -1 : count;
}

} // namespace gramscope::ingest
