#pragma once

#include "engine/ingest/base/stream.h"

#include <memory>

struct archive;

namespace gramscope::ingest {

/// Reads another source through libarchive. As a source itself, it gives the current member's bytes.
class Archive : public Source
{
public:
    enum class Type { Tar, Zip, SevenZip, Bzip2, Xz, Zstd, Lz4 };

    /// Whether it only compresses one file, and has no members of its own.
    static constexpr bool isCompression(Type type) { return type >= Type::Bzip2; }

    struct Member
    {
        std::string name; ///< In UTF-8, without a leading "./" or "/".
        std::uint64_t size = 0; ///< 0 if it is not known in advance.
        bool isFile = false; ///< Not a link or a device.
    };

    /// A compressed stream is an archive of one member. 7z needs a SeekableSource, and zip prefers one.
    Archive(Source &source, Type type);

    /// Whether its members are packed as one, so that passing over one means unpacking it.
    bool isSolid() const { return m_type == Type::SevenZip; }

    /// Moves to the next member that is not a folder. Throws BadInput if the archive is damaged or cut short.
    std::optional<Member> next();
    std::string_view pull() override;

private:
    static std::ptrdiff_t readCallback(archive *, void *self, const void **buffer);
    static std::int64_t seekCallback(archive *, void *self, std::int64_t offset, int whence);
    static std::int64_t skipCallback(archive *, void *self, std::int64_t count);
    [[noreturn]] void fail();
    void checkEnd();

    Source &m_source;
    SeekableSource *m_seekable;
    Type m_type;
    std::uint64_t m_supplied = 0;
    bool m_memberEnded = false;
    std::int64_t m_memberOffset = 0;
    std::exception_ptr m_failure; ///< The source's, which must not pass through libarchive's frames.
    std::unique_ptr<archive, int (*)(archive *)> m_archive;
};

} // namespace gramscope::ingest
