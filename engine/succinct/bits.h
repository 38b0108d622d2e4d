#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace gramscope::succinct {

// Bit i of a sequence is bit i % 8 of its byte i / 8.
static_assert(std::endian::native == std::endian::little, "Stored numbers are little-endian");

/// The most bits that one unaligned load yields at any bit position.
inline constexpr unsigned MaxLoadBits = 57;

/// A mask of the lowest `width` bits, for a width below 64.
constexpr std::uint64_t lowMask(unsigned width)
{
    return (std::uint64_t(1) << width) - 1;
}

constexpr std::uint64_t divideRoundingUp(std::uint64_t value, std::uint64_t divisor)
{
    return value / divisor + (value % divisor != 0);
}

template<typename T>
T loadUnaligned(const void *address)
{
    T value;
    std::memcpy(&value, address, sizeof value);
    return value;
}

inline constexpr std::size_t CacheLine = 64;

/// Starts to fetch memory. GCC drops a call of any function that does no more than __builtin_prefetch.
inline void prefetch(const void *address)
{
    __builtin_prefetch(address);
    asm volatile("");
}

inline void prefetch(const char *bytes, std::size_t size)
{
    for (std::size_t at = 0; at < size; at += CacheLine)
        prefetch(bytes + at);
    prefetch(bytes + size);
}

/// At least MaxLoadBits bits from `position` on. Reads eight bytes, unchecked.
inline std::uint64_t loadBits(const void *base, std::uint64_t position)
{
    return loadUnaligned<std::uint64_t>(static_cast<const char *>(base) + position / 8) >> position % 8;
}

} // namespace gramscope::succinct
