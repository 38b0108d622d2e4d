#pragma once

#include "engine/platform/files.h"

#include <type_traits>
#include <vector>

namespace gramscope::store {

/// The bytes of an array or a string.
template<typename Items>
std::span<const char> bytesOf(const Items &items)
{
    static_assert(std::is_trivially_copyable_v<std::remove_pointer_t<decltype(std::data(items))>>);
    return {reinterpret_cast<const char *>(std::data(items)), std::size(items) * sizeof *std::data(items)};
}

/// Working space on disk: appended to, then mapped. It has no name, so nothing is left of it whatever
/// becomes of the process, and its pages are the system's cache rather than the build's memory.
class ScratchFile
{
public:
    explicit ScratchFile(const QString &folder);

    template<typename Items>
    void append(const Items &items)
    {
        appendBytes(bytesOf(items));
    }

    template<typename T>
    void appendValue(const T &value)
    {
        append(std::span(&value, 1));
    }

    std::uint64_t size() const { return m_size; }

    /// All that was appended; valid until the next call of map() or this object's end.
    template<typename T>
    std::span<const T> map()
    {
        const std::span<const char> bytes = mapBytes();
        return {reinterpret_cast<const T *>(bytes.data()), bytes.size() / sizeof(T)};
    }

private:
    void appendBytes(std::span<const char> bytes);
    void flush();
    std::span<const char> mapBytes();

    platform::File m_file;
    std::vector<char> m_buffer;
    std::uint64_t m_size = 0;
    platform::Mapping m_mapping;
};

} // namespace gramscope::store
