#include "engine/ingest/messages/httpbody.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/containers/archive.h"
#include "engine/ingest/containers/gzip.h"
#include "engine/ingest/encodings/encodings.h"

#include <brotli/decode.h>

namespace gramscope::ingest {

namespace {

class BrotliSource : public Source
{
public:
    explicit BrotliSource(std::string_view packed)
        : m_next(reinterpret_cast<const std::uint8_t *>(packed.data()))
        , m_left(packed.size())
    {
        if (!m_state)
            throw BadInput::noMemory();
    }

    std::string_view pull() override
    {
        std::size_t size = 0;
        BrotliDecoderDecompressStream(m_state.get(), &m_left, &m_next, &size, nullptr, nullptr);
        const std::uint8_t *piece = BrotliDecoderTakeOutput(m_state.get(), &size);
        if (size == 0 && !BrotliDecoderIsFinished(m_state.get()))
            throw BadInput::cutShort();
        return {reinterpret_cast<const char *>(piece), size};
    }

private:
    std::unique_ptr<BrotliDecoderState, void (*)(BrotliDecoderState *)> m_state{
        BrotliDecoderCreateInstance(nullptr, nullptr, nullptr), BrotliDecoderDestroyInstance};
    const std::uint8_t *m_next;
    std::size_t m_left;
};

/// Takes the line that gives a chunk's size, if that is next.
std::optional<std::size_t> takeChunkSize(std::string_view &chunks)
{
    std::string_view rest = chunks;
    std::string_view line = takeUntil(rest, '\n');
    line = trimmed(takeUntil(line, ';'));
    std::size_t size = 0;
    const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), size, 16);
    if (error != std::errc() || end != line.data() + line.size())
        return std::nullopt;
    chunks = rest;
    return size;
}

std::string withoutChunks(std::string_view chunks)
{
    std::string joined;
    while (const std::optional<std::size_t> size = takeChunkSize(chunks)) {
        if (size == 0U)
            return joined;
        joined += chunks.substr(0, *size);
        chunks.remove_prefix(std::min(*size, chunks.size()));
        chunks.remove_prefix(chunks.starts_with("\r\n") ? 2 : chunks.starts_with('\n'));
    }
    return joined.append(chunks);
}

void drainInto(std::string &body, Source &source, Reading &reading)
{
    for (std::string_view piece; !(piece = source.pull()).empty(); body += piece) {
        reading.chargeUnpacked(piece.size());
        if (body.size() > MaxHtmlBytes)
            throw BadInput::tooLarge(MaxHtmlBytes);
    }
}

} // namespace

void unpackHttpBody(std::string &body, const MessageHeaders &headers, Reading &reading)
{
    if (contains(lowered(headers.value("transfer-encoding")), "chunked"))
        body = withoutChunks(body);
    const std::string compression = lowered(headers.value("content-encoding"));
    const bool isGzip = body.starts_with("\x1f\x8b");
    if (!isGzip && (!isOneOf(compression, "br zstd deflate") || (isUtf8(body) && !hasManyControls(body))))
        return;

    const std::string packed = std::exchange(body, {});
    MemorySource source(packed);
    Stream bytes(source);
    if (isGzip) {
        GzipSource unpacked(bytes);
        drainInto(body, unpacked, reading);
    } else if (compression == "br") {
        BrotliSource unpacked(packed);
        drainInto(body, unpacked, reading);
    } else if (compression == "zstd") {
        Archive unpacked(bytes, Archive::Type::Zstd);
        unpacked.next();
        drainInto(body, unpacked, reading);
    } else {
        // Servers send "deflate" both with zlib's frame, whose two bytes divide by 31, and without.
        const bool isFramed = packed.size() > 1 && (packed[0] & 0xf) == 8
                              && (std::uint8_t(packed[0]) << 8 | std::uint8_t(packed[1])) % 31 == 0;
        GzipSource unpacked(bytes, isFramed ? GzipSource::Frame::Zlib : GzipSource::Frame::None);
        drainInto(body, unpacked, reading);
    }
}

} // namespace gramscope::ingest
