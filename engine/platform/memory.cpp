#include "engine/platform/memory.h"

#include <QFile>

#include <atomic>
#include <cstring>

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace gramscope::platform {

using namespace Qt::StringLiterals;

namespace {

/// From here on, one huge page comes sooner than the small ones would.
constexpr std::size_t WorthAHugePage = HugePage / 8;

/// The mapping for a ZeroedMemory of up to one huge page. Its start need not be aligned.
constexpr std::size_t OnePageMapping = 2 * HugePage;

/// The last such mapping that was freed. Clearing the part that is needed again takes a fraction of the time
/// of giving it back and faulting in a new one, which is much of a short query.
std::atomic<void *> spareMapping = nullptr;

void replaceSpareMapping(void *mapping)
{
    if (void *const old = spareMapping.exchange(mapping))
        ::munmap(old, OnePageMapping);
}

/// Empty if there is no such file.
QString systemText(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QFile::decodeName(file.readAll()) : QString();
}

/// The lowest of a group and those above it. A container sees only the top of its own hierarchy.
std::uint64_t limitOfGroup(const QString &mount, QString group, const QString &file)
{
    std::uint64_t lowest = UINT64_MAX;
    for (;; group.truncate(group.lastIndexOf(u'/'))) {
        bool isNumber = false;
        if (const std::uint64_t limit = systemText(mount + group + u'/' + file).toULongLong(&isNumber);
            isNumber)
            lowest = std::min(lowest, limit);
        if (group.isEmpty())
            return lowest;
    }
}

} // namespace

std::uint64_t usableMemoryBytes(const QString &root)
{
    std::uint64_t bytes = std::uint64_t(::sysconf(_SC_PHYS_PAGES)) * std::uint64_t(::sysconf(_SC_PAGESIZE));
    const QString mounts = root + u"/sys/fs/cgroup"_s;
    for (const QString &line : systemText(root + u"/proc/self/cgroup"_s).split(u'\n')) {
        const QString group = line.section(u':', 2);
        if (line.startsWith(u"0::"))
            bytes = std::min(bytes, limitOfGroup(mounts, group, u"memory.max"_s));
        else if (line.section(u':', 1, 1) == u"memory")
            bytes = std::min(bytes, limitOfGroup(mounts + u"/memory"_s, group, u"memory.limit_in_bytes"_s));
    }
    return bytes;
}

void preferHugePages([[maybe_unused]] std::span<const char> memory)
{
#ifdef MADV_HUGEPAGE
    const std::uintptr_t skipped = -reinterpret_cast<std::uintptr_t>(memory.data()) % HugePage;
    if (memory.size() >= skipped + HugePage)
        ::madvise(const_cast<char *>(memory.data()) + skipped,
                  (memory.size() - skipped) / HugePage * HugePage, MADV_HUGEPAGE);
#endif
}

void *allocateInHugePages(std::size_t bytes)
{
    if (bytes < WorthAHugePage)
        return ::operator new(bytes);
    bytes += -bytes % HugePage;
    void *const memory = ::operator new(bytes, std::align_val_t(HugePage));
    preferHugePages({static_cast<const char *>(memory), bytes});
    return memory;
}

void freeHugePages(void *memory, std::size_t bytes)
{
    if (bytes < WorthAHugePage)
        ::operator delete(memory);
    else
        ::operator delete(memory, std::align_val_t(HugePage));
}

ZeroedMemory::ZeroedMemory(std::size_t bytes)
    : m_mappedBytes(bytes < WorthAHugePage ? bytes + 1 : bytes + -bytes % HugePage + HugePage)
{
    const bool isHuge = bytes >= WorthAHugePage;
    void *const spare = m_mappedBytes == OnePageMapping ? spareMapping.exchange(nullptr) : nullptr;
    m_mapping = spare ? spare
                      : ::mmap(nullptr, m_mappedBytes, PROT_READ | PROT_WRITE,
                               MAP_PRIVATE | MAP_ANONYMOUS | (isHuge ? 0 : MAP_POPULATE), -1, 0);
    if (m_mapping == MAP_FAILED)
        throw std::bad_alloc();
    m_data = static_cast<char *>(m_mapping)
             + (isHuge ? -reinterpret_cast<std::uintptr_t>(m_mapping) % HugePage : 0);
    if (spare)
        std::memset(m_data, 0, bytes);
    else
        preferHugePages({static_cast<char *>(m_mapping), m_mappedBytes});
}

ZeroedMemory::~ZeroedMemory()
{
    if (m_mappedBytes == OnePageMapping)
        replaceSpareMapping(m_mapping);
    else
        ::munmap(m_mapping, m_mappedBytes);
}

void releaseFreedMemory()
{
    replaceSpareMapping(nullptr);
    ::malloc_trim(0);
}

} // namespace gramscope::platform
