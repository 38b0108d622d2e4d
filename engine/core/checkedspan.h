#pragma once

#include <cstddef>
#include <span>
#include <string_view>

namespace gramscope {

/// Throws Error::Kind::Damaged.
[[noreturn]] void throwDamaged();

/// States what must hold of stored data if it is whole.
inline void expectIntact(bool condition)
{
    if (!condition) [[unlikely]]
        throwDamaged();
}

/// A view of stored data. Its indexes come from other stored data, which may be damaged or hostile, so
/// each access is checked. Inner loops check once, by taking a slice().
template<typename T>
class CheckedSpan
{
public:
    CheckedSpan() = default;
    CheckedSpan(std::span<const T> items)
        : m_items(items)
    {
    }

    std::size_t size() const { return m_items.size(); }
    bool empty() const { return m_items.empty(); }
    std::span<const T> all() const { return m_items; }

    const T &operator[](std::size_t index) const
    {
        expectIntact(index < size());
        return m_items[index];
    }

    /// The items from `begin` up to `end`.
    std::span<const T> slice(std::size_t begin, std::size_t end) const
    {
        expectIntact(begin <= end && end <= size());
        return m_items.subspan(begin, end - begin);
    }

private:
    std::span<const T> m_items;
};

inline std::string_view asText(std::span<const char> characters)
{
    return {characters.data(), characters.size()};
}

} // namespace gramscope
