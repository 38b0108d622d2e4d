#include "engine/ingest/containers/archive.h"

#include "engine/core/tr.h"
#include "engine/ingest/encodings/encodings.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace gramscope::ingest {

namespace {

/// libarchive gives names in the thread's locale, and drops those that it cannot hold.
class Utf8Locale
{
public:
    Utf8Locale()
    {
        static const auto utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        m_before = uselocale(utf8);
    }
    ~Utf8Locale() { uselocale(m_before); }
    Q_DISABLE_COPY_MOVE(Utf8Locale)

private:
    locale_t m_before;
};

int enable(archive *handle, Archive::Type type)
{
    const auto raw = [&](int status) {
        return std::min(
            {status, archive_read_support_format_raw(handle), archive_read_support_format_empty(handle)});
    };
    switch (type) {
    case Archive::Type::Tar:
        archive_read_support_format_tar(handle);
        return archive_read_set_options(handle, "tar:read_concatenated_archives");
    case Archive::Type::Zip:
        return archive_read_support_format_zip(handle);
    case Archive::Type::SevenZip:
        return archive_read_support_format_7zip(handle);
    case Archive::Type::Bzip2:
        return raw(archive_read_support_filter_bzip2(handle));
    case Archive::Type::Xz:
        return raw(archive_read_support_filter_xz(handle));
    case Archive::Type::Zstd:
        return raw(archive_read_support_filter_zstd(handle));
    case Archive::Type::Lz4:
        return raw(archive_read_support_filter_lz4(handle));
    }
    Q_UNREACHABLE();
}

std::string memberName(archive_entry *entry)
{
    const char *given = archive_entry_pathname(entry);
    std::string_view name = given ? given : "?";
    while (name.starts_with('/') || name.starts_with("./"))
        name.remove_prefix(1);
    return decodedName(name);
}

} // namespace

Archive::Archive(Source &source, Type type)
    : m_source(source)
    , m_seekable(dynamic_cast<SeekableSource *>(&source))
    , m_type(type)
    , m_archive(archive_read_new(), archive_read_free)
{
    if (!m_archive)
        throw std::bad_alloc();
    const Utf8Locale locale;
    // A mere warning means that libarchive would run another program to do the work.
    if (enable(m_archive.get(), type) != ARCHIVE_OK)
        fail();
    archive_read_set_callback_data(m_archive.get(), this);
    archive_read_set_read_callback(m_archive.get(), readCallback);
    if (m_seekable) {
        m_seekable->seek(0);
        archive_read_set_seek_callback(m_archive.get(), seekCallback);
        archive_read_set_skip_callback(m_archive.get(), skipCallback);
    }
    if (archive_read_open1(m_archive.get()) != ARCHIVE_OK)
        fail();
    // With too few bytes to know its filter by, libarchive would pass them on as they are.
    if (isCompression(type) && archive_filter_count(m_archive.get()) < 2)
        throw BadInput::cutShort();
}

std::ptrdiff_t Archive::readCallback(archive *, void *self, const void **buffer)
{
    Archive &reader = *static_cast<Archive *>(self);
    try {
        const std::string_view piece = reader.m_source.pull();
        reader.m_supplied += piece.size();
        *buffer = piece.data();
        return std::ptrdiff_t(piece.size());
    } catch (...) {
        reader.m_failure = std::current_exception();
        return ARCHIVE_FATAL;
    }
}

std::int64_t Archive::seekCallback(archive *, void *self, std::int64_t offset, int whence)
{
    SeekableSource &source = *static_cast<Archive *>(self)->m_seekable;
    const std::uint64_t origin = whence == SEEK_SET   ? 0
                                 : whence == SEEK_CUR ? source.position()
                                                      : source.size();
    const std::uint64_t target = origin + std::uint64_t(offset);
    if (target > source.size())
        return ARCHIVE_FATAL;
    source.seek(target);
    return std::int64_t(target);
}

std::int64_t Archive::skipCallback(archive *, void *self, std::int64_t count)
{
    SeekableSource &source = *static_cast<Archive *>(self)->m_seekable;
    const std::uint64_t before = source.position();
    source.seek(before + std::uint64_t(count));
    return std::max<std::int64_t>(0, std::int64_t(source.position() - before));
}

void Archive::fail()
{
    if (m_failure)
        std::rethrow_exception(m_failure);
    const char *cause = archive_error_string(m_archive.get());
    if (!cause)
        throw BadInput::cutShort();
    if (std::string_view(cause).find("requires too much memory") != std::string_view::npos)
        throw BadInput(Tr::tr("It was packed with zstd --long. Unpack it first, with zstd -d --long=31."));
    throw BadInput(Tr::tr("It cannot be unpacked: %1.").arg(QString::fromUtf8(cause).trimmed()));
}

std::optional<Archive::Member> Archive::next()
{
    const Utf8Locale locale;
    for (archive_entry *entry = nullptr;;) {
        const int status = archive_read_next_header(m_archive.get(), &entry);
        if (m_failure || (status != ARCHIVE_OK && status != ARCHIVE_WARN && status != ARCHIVE_EOF))
            fail();
        if (status == ARCHIVE_EOF) {
            checkEnd();
            return std::nullopt;
        }
        m_memberEnded = false;
        m_memberOffset = 0;
        if (archive_entry_filetype(entry) != AE_IFDIR) {
            return Member{memberName(entry),
                          std::uint64_t(std::max<std::int64_t>(0, archive_entry_size(entry))),
                          archive_entry_filetype(entry) == AE_IFREG && !archive_entry_hardlink(entry)};
        }
    }
}

std::string_view Archive::pull()
{
    while (!m_memberEnded) {
        const void *data = nullptr;
        std::size_t size = 0;
        la_int64_t offset = 0;
        const int status = archive_read_data_block(m_archive.get(), &data, &size, &offset);
        // A wrong checksum is only a warning to libarchive.
        if (m_failure || (status != ARCHIVE_OK && status != ARCHIVE_EOF))
            fail();
        m_memberEnded = status == ARCHIVE_EOF;
        if (m_memberEnded && isCompression(m_type))
            checkEnd();
        if (m_memberEnded || size == 0)
            continue;
        if (std::exchange(m_memberOffset, offset + la_int64_t(size)) != offset)
            throw BadInput(Tr::tr("It is a sparse file. Unpack it first."));
        return {static_cast<const char *>(data), size};
    }
    return {};
}

/// Two kinds of damage that libarchive takes for a clean end.
void Archive::checkEnd()
{
    const std::int64_t consumed = archive_filter_bytes(m_archive.get(), -1);
    if (m_type == Type::Tar && consumed == archive_read_header_position(m_archive.get()))
        throw BadInput::cutShort();
    if (isCompression(m_type) && (std::uint64_t(consumed) < m_supplied || !m_source.pull().empty()))
        throw BadInput(Tr::tr("The compressed data is followed by something else."));
}

} // namespace gramscope::ingest
