#pragma once

#include <QString>

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

/// What the operating system is asked about memory.
namespace gramscope::platform {

inline constexpr std::uintptr_t HugePage = 2 << 20;

/// The machine's memory, or less where a container or a batch system limits the process's control group.
/// Tests give another root for /proc and /sys.
std::uint64_t usableMemoryBytes(const QString &root = {});

/// Gives freed memory back to the system, so that one stage's peak does not add to the next one's.
void releaseFreedMemory();

/// Asks for memory that is not yet touched to come in huge pages, which makes random access quicker.
void preferHugePages(std::span<const char> memory);

/// Whole huge pages, unless it is little. Throws std::bad_alloc.
void *allocateInHugePages(std::size_t bytes);
void freeHugePages(void *memory, std::size_t bytes);

/// For containers that may grow large and are soon gone, where faults for small pages would take most time.
template<typename T>
struct HugePageAllocator : std::allocator<T>
{
    static_assert(alignof(T) <= __STDCPP_DEFAULT_NEW_ALIGNMENT__);
    using std::allocator<T>::allocator;

    T *allocate(std::size_t count) { return static_cast<T *>(allocateInHugePages(count * sizeof(T))); }
    void deallocate(T *memory, std::size_t count) { freeHugePages(memory, count * sizeof(T)); }
};

template<typename T>
using LargeVector = std::vector<T, HugePageAllocator<T>>;

/// Zeros for tables that are visited at random. They come at once or in huge pages, since a
/// fault for each small page would take longer than most uses.
class ZeroedMemory
{
public:
    /// Throws std::bad_alloc.
    explicit ZeroedMemory(std::size_t bytes);
    ~ZeroedMemory();
    Q_DISABLE_COPY_MOVE(ZeroedMemory)

    template<typename T>
    T *as() const
    {
        return static_cast<T *>(m_data);
    }

private:
    std::size_t m_mappedBytes;
    void *m_mapping;
    void *m_data;
};

} // namespace gramscope::platform
