#include "engine/platform/files.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace gramscope::platform {

namespace {

FaultInjector faultInjector;
std::uint64_t mostFreeBytes = UINT64_MAX;

/// Makes a system call, again if a signal interrupts it.
template<typename Call>
auto uninterrupted(Call call)
{
    auto result = call();
    while (result < 0 && errno == EINTR)
        result = call();
    return result;
}

template<typename Call>
auto attempt(Operation operation, const QString &path, Call call) -> decltype(call())
{
    if (const int fault = faultInjector ? faultInjector(operation, path) : 0) {
        errno = fault;
        return -1;
    }
    return uninterrupted(call);
}

[[noreturn]] void throwReadError(const QString &path, int code = errno)
{
    throw Error(Error::Kind::Io, Tr::tr("Cannot read %1: %2").arg(path, qt_error_string(code)));
}

[[noreturn]] void throwWriteError(const QString &path, int code = errno)
{
    throw Error(Error::Kind::Io, Tr::tr("Cannot write %1: %2").arg(path, qt_error_string(code)));
}

} // namespace

Mapping::Mapping(Mapping &&other) noexcept
    : m_bytes(std::exchange(other.m_bytes, {}))
{
}

Mapping &Mapping::operator=(Mapping &&other) noexcept
{
    std::swap(m_bytes, other.m_bytes);
    return *this;
}

Mapping::~Mapping()
{
    // Other threads cannot map memory during a call, so a gigabyte at once would stall the window.
    constexpr std::size_t Piece = 32 << 20;
    for (std::size_t at = 0; at < m_bytes.size(); at += Piece)
        ::munmap(const_cast<char *>(m_bytes.data()) + at, std::min(Piece, m_bytes.size() - at));
}

void Mapping::setReadingAhead(bool on) const
{
    ::madvise(const_cast<char *>(m_bytes.data()), m_bytes.size(), on ? MADV_NORMAL : MADV_RANDOM);
}

void Mapping::fetch(std::uint64_t offset, std::uint64_t size) const
{
    const std::uint64_t inPage = offset % std::uint64_t(::sysconf(_SC_PAGESIZE));
    if (offset < m_bytes.size())
        ::madvise(const_cast<char *>(m_bytes.data()) + offset - inPage,
                  std::min(size, m_bytes.size() - offset) + inPage, MADV_WILLNEED);
}

File::File(int descriptor, QString path)
    : m_descriptor(descriptor)
    , m_path(std::move(path))
{
}

File::File(File &&other) noexcept
    : m_descriptor(std::exchange(other.m_descriptor, -1))
    , m_path(std::move(other.m_path))
{
}

File &File::operator=(File &&other) noexcept
{
    std::swap(m_descriptor, other.m_descriptor);
    std::swap(m_path, other.m_path);
    return *this;
}

File::~File()
{
    if (m_descriptor >= 0)
        ::close(m_descriptor);
}

File File::open(const QString &path)
{
    // Without O_NONBLOCK, a pipe in a stranger's corpus would hang the call.
    const QByteArray name = QFile::encodeName(path);
    const int descriptor =
        uninterrupted([&] { return ::open(name.data(), O_RDONLY | O_CLOEXEC | O_NONBLOCK); });
    if (descriptor < 0)
        throwReadError(path);
    return {descriptor, path};
}

File File::create(const QString &path)
{
    const QByteArray name = QFile::encodeName(path);
    const int descriptor = attempt(Operation::Create, path, [&] {
        return ::open(name.data(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    });
    if (descriptor < 0)
        throwWriteError(path);
    return {descriptor, path};
}

File File::createUnnamed(const QString &folder)
{
    QByteArray name = QFile::encodeName(folder);
    int descriptor = attempt(Operation::Create, folder,
                             [&] { return ::open(name.data(), O_RDWR | O_TMPFILE | O_CLOEXEC, 0600); });
    if (descriptor < 0 && (errno == EOPNOTSUPP || errno == EISDIR)) {
        // Should the process die between these calls, the next writer clears the name.
        name += "/0-scratch-XXXXXX.gsdata";
        descriptor = ::mkostemps(name.data(), 7, O_CLOEXEC);
        if (descriptor >= 0)
            ::unlink(name.data());
    }
    if (descriptor < 0)
        throwWriteError(folder);
    return {descriptor, folder};
}

std::uint64_t File::size() const
{
    struct stat status = {};
    if (::fstat(m_descriptor, &status) < 0)
        throwReadError(m_path);
    return std::uint64_t(status.st_size);
}

void File::write(std::span<const char> bytes)
{
    while (!bytes.empty()) {
        const ssize_t written = attempt(Operation::Write, m_path,
                                        [&] { return ::write(m_descriptor, bytes.data(), bytes.size()); });
        if (written < 0)
            throwWriteError(m_path);
        bytes = bytes.subspan(std::size_t(written));
    }
}

void File::readAt(std::uint64_t offset, std::span<char> bytes) const
{
    while (!bytes.empty()) {
        const ssize_t got =
            uninterrupted([&] { return ::pread(m_descriptor, bytes.data(), bytes.size(), off_t(offset)); });
        if (got <= 0)
            throwReadError(m_path, got == 0 ? ENODATA : errno);
        bytes = bytes.subspan(std::size_t(got));
        offset += std::uint64_t(got);
    }
}

void File::sync()
{
    // Some network file systems cannot sync a folder, and say so with EINVAL.
    if (attempt(Operation::Sync, m_path, [&] { return ::fsync(m_descriptor); }) < 0 && errno != EINVAL)
        throwWriteError(m_path);
}

Mapping File::map() const
{
    Mapping mapping;
    if (const std::uint64_t length = size()) {
        const void *address = ::mmap(nullptr, length, PROT_READ, MAP_SHARED, m_descriptor, 0);
        if (address == MAP_FAILED)
            throwReadError(m_path);
        mapping.m_bytes = {static_cast<const char *>(address), length};
    }
    return mapping;
}

bool File::tryLock()
{
    if (uninterrupted([&] { return ::flock(m_descriptor, LOCK_EX | LOCK_NB); }) == 0)
        return true;
    if (errno != EWOULDBLOCK)
        throwWriteError(m_path);
    return false;
}

bool File::isAtPath() const
{
    struct stat opened = {};
    struct stat named = {};
    return ::fstat(m_descriptor, &opened) == 0 && ::stat(QFile::encodeName(m_path).data(), &named) == 0
           && opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

QString resolvedPath(const QString &path)
{
    if (path.isEmpty())
        throw Error(Error::Kind::Usage, Tr::tr("The path is empty."));
    const QFileInfo place(path);
    if (place.exists()) {
        QString resolved = place.canonicalFilePath();
        if (!QFileInfo::exists(resolved))
            throw Error(Error::Kind::Io, Tr::tr("The way to %1 has a name that is not UTF-8.").arg(path));
        return resolved;
    }
    if (place.path() == path || place.fileName() == u"..")
        throwReadError(path, ENOENT);
    return QDir::cleanPath(resolvedPath(place.path()) + u'/' + place.fileName());
}

void makeFolder(const QString &path)
{
    const QFileInfo folder(path);
    if (folder.isDir())
        return;
    makeFolder(folder.absolutePath());
    const QByteArray name = QFile::encodeName(path);
    if (attempt(Operation::Create, path, [&] { return ::mkdir(name.data(), 0777); }) < 0 && errno != EEXIST)
        throwWriteError(path);
}

void renamePath(const QString &from, const QString &to)
{
    const QByteArray oldName = QFile::encodeName(from);
    const QByteArray newName = QFile::encodeName(to);
    if (attempt(Operation::Rename, to, [&] { return ::rename(oldName.data(), newName.data()); }) < 0)
        throwWriteError(to);
}

bool removePath(const QString &path)
{
    const QByteArray name = QFile::encodeName(path);
    return attempt(Operation::Remove, path, [&] { return ::remove(name.data()); }) == 0 || errno == ENOENT;
}

QStringList folderEntries(const QString &path)
{
    return QDir(path).entryList(QDir::AllEntries | QDir::NoDotAndDotDot | QDir::Hidden | QDir::System);
}

std::uint64_t freeDiskBytes(const QString &path)
{
    QFileInfo existing(QFileInfo(path).absoluteFilePath());
    while (!existing.exists() && !existing.isRoot())
        existing.setFile(existing.absolutePath());
    struct statvfs disk = {};
    if (::statvfs(QFile::encodeName(existing.filePath()).data(), &disk) < 0)
        throwReadError(path);
    return std::min(std::uint64_t(disk.f_bavail) * disk.f_frsize, mostFreeBytes);
}

bool isTerminal(std::FILE *stream)
{
    return ::isatty(::fileno(stream)) == 1;
}

void setFaultInjector(FaultInjector injector)
{
    faultInjector = std::move(injector);
}

void limitFreeDiskBytes(std::uint64_t most)
{
    mostFreeBytes = most;
}

} // namespace gramscope::platform
