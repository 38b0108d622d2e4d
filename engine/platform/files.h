#pragma once

#include <QStringList>

#include <cstdint>
#include <cstdio>
#include <functional>
#include <span>

/// All calls of the operating system about a corpus's files, so that a test can fail any of them. Failures
/// throw Error::Kind::Io with the path and the cause.
namespace gramscope::platform {

/// Read-only bytes of a file. They stay valid when the file is closed or removed.
class Mapping
{
public:
    Mapping() = default;
    Mapping(Mapping &&other) noexcept;
    Mapping &operator=(Mapping &&other) noexcept;
    ~Mapping();

    std::span<const char> bytes() const { return m_bytes; }

    /// Whether touching a page also reads those around it from the disk, as it does at first.
    void setReadingAhead(bool on) const;

    /// Starts to read some of its bytes from the disk.
    void fetch(std::uint64_t offset, std::uint64_t size) const;

private:
    friend class File;
    std::span<const char> m_bytes;
};

/// An open file or folder.
class File
{
public:
    static File open(const QString &path);

    /// Fails if the path exists.
    static File create(const QString &path);

    /// A file on the disk of `folder` that has no name, and so cannot be left behind.
    static File createUnnamed(const QString &folder);

    File(File &&other) noexcept;
    File &operator=(File &&other) noexcept;
    ~File();

    const QString &path() const { return m_path; }
    std::uint64_t size() const;

    void write(std::span<const char> bytes);
    void readAt(std::uint64_t offset, std::span<char> bytes) const;
    void sync();
    Mapping map() const;

    /// Takes a lock that ends with this object or its process. False if another holds it.
    bool tryLock();

    /// False once the file has been renamed or removed.
    bool isAtPath() const;

private:
    File(int descriptor, QString path);

    int m_descriptor;
    QString m_path;
};

/// The absolute path without links, as the system resolves it; its last parts need not exist. Cleaning
/// a path as text would take `link/..` to the wrong place.
QString resolvedPath(const QString &path);

/// Makes the folder and those above it, unless they exist.
void makeFolder(const QString &path);

/// Atomic; replaces a file or an empty folder at `to`.
void renamePath(const QString &from, const QString &to);

/// Removes a file or an empty folder. For tidying up, so it reports rather than throws.
bool removePath(const QString &path);

/// The names in a folder, hidden ones included.
QStringList folderEntries(const QString &path);

/// Free space on the disk that holds the path, or would hold it.
std::uint64_t freeDiskBytes(const QString &path);

bool isTerminal(std::FILE *stream);

enum class Operation { Create, Write, Sync, Rename, Remove };

/// For tests: asked before each operation, on any thread, for an errno to fail it with, or 0.
/// Set it only while no job runs.
using FaultInjector = std::function<int(Operation, const QString &path)>;
void setFaultInjector(FaultInjector injector);

/// For tests, on the same terms: freeDiskBytes() gives no more than this.
void limitFreeDiskBytes(std::uint64_t most = UINT64_MAX);

} // namespace gramscope::platform
