#include "engine/ingest/containers/gzip.h"

#include "engine/core/tr.h"

#define ZLIB_CONST
#include <zlib.h>

namespace gramscope::ingest {

GzipSource::GzipSource(Stream &packed, Frame frame)
    : m_packed(packed)
    , m_state(std::make_unique<z_stream>())
    , m_buffer(std::make_unique_for_overwrite<char[]>(PieceBytes))
    , m_status(inflateInit2(m_state.get(), frame == Frame::Gzip   ? 16 + MAX_WBITS
                                           : frame == Frame::Zlib ? MAX_WBITS
                                                                  : -MAX_WBITS))
{
    if (m_status != Z_OK)
        throw std::bad_alloc();
}

GzipSource::~GzipSource()
{
    inflateEnd(m_state.get());
}

std::string_view GzipSource::pull()
{
    for (;;) {
        if (m_status == Z_STREAM_END && !startsAnotherMember())
            return {};
        if (m_status == Z_BUF_ERROR) {
            m_packed.throwIfBroken();
            throw BadInput::cutShort();
        }
        if (m_status == Z_MEM_ERROR)
            throw std::bad_alloc();
        if (m_status != Z_OK)
            throw BadInput(Tr::tr("It cannot be unpacked: %1.").arg(QString::fromLatin1(m_state->msg)));

        const std::string_view input = m_packed.peek(1).substr(0, PieceBytes);
        m_state->next_in = reinterpret_cast<const Bytef *>(input.data());
        m_state->avail_in = uInt(input.size());
        m_state->next_out = reinterpret_cast<Bytef *>(m_buffer.get());
        m_state->avail_out = PieceBytes;
        m_status = inflate(m_state.get(), Z_NO_FLUSH);
        m_packed.skip(input.size() - m_state->avail_in);
        if (m_state->avail_out < PieceBytes)
            return {m_buffer.get(), PieceBytes - m_state->avail_out};
    }
}

bool GzipSource::startsAnotherMember()
{
    // Tape blocks are padded with zeros.
    while (m_packed.peek(1).starts_with('\0'))
        m_packed.skip(1);
    if (m_packed.peek(1).empty()) {
        m_packed.throwIfBroken();
        return false;
    }
    m_status = inflateReset(m_state.get());
    return true;
}

} // namespace gramscope::ingest
