#pragma once

#include <cstdint>
#include <limits>
#include <stop_token>
#include <string_view>

namespace gramscope {

/// The rows wanted of an answer. Its total is exact whatever the page.
struct Page
{
    static constexpr std::uint64_t All = std::numeric_limits<std::uint64_t>::max();

    std::uint64_t first = 0;
    std::uint64_t size = 20;

    /// One past the last row.
    std::uint64_t end() const { return size > All - first ? All : first + size; }
};

inline constexpr std::size_t MaxQueryBytes = 65'536;

/// Throws Error::Kind::Query if a query is empty or longer than MaxQueryBytes.
void checkQuerySize(std::string_view query);

/// Throws Error::Kind::Cancelled.
[[noreturn]] void throwCancelled();

inline void throwIfStopped(const std::stop_token &stop)
{
    if (stop.stop_requested()) [[unlikely]]
        throwCancelled();
}

} // namespace gramscope
