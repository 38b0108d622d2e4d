#pragma once

#include "engine/ingest/base/stream.h"

#include <memory>

struct z_stream_s;

namespace gramscope::ingest {

/// Unpacks every member of a gzip stream, through zlib: libarchive does not check gzip's checksums.
class GzipSource : public Source
{
public:
    enum class Frame { Gzip, Zlib, None };

    explicit GzipSource(Stream &packed, Frame frame = Frame::Gzip);
    ~GzipSource() override;

    std::string_view pull() override;

private:
    bool startsAnotherMember();

    Stream &m_packed;
    std::unique_ptr<z_stream_s> m_state;
    std::unique_ptr<char[]> m_buffer;
    int m_status;
};

} // namespace gramscope::ingest
