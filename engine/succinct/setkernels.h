#pragma once

#include <array>
#include <cstdint>
#include <span>

/// Vector code, chosen at run time, for sets of numbers held as bitmaps or as lists.
namespace gramscope::succinct {

/// A kernel may touch this many numbers past the end of the list that it writes.
inline constexpr std::size_t KernelSlack = 128;

std::uint64_t countSetBits(std::span<const std::uint64_t> words);

/// Lists the set bits among `size` from bit `begin` on, counting from there, and returns how many there
/// are; or some larger number than `out` holds, if it is too short. Unless the bits are whole 64-bit
/// words, up to 16 bytes past them are read.
std::size_t listSetBits(const void *bits, std::uint64_t begin, std::uint64_t size,
                        std::span<std::uint32_t> out);

/// Clears each bit i of `words` unless `cycle` has bit (i + shift) modulo its size, which is a power of
/// two and at least 8 bytes.
void andRotated(std::span<std::uint64_t> words, std::span<const char> cycle, std::uint64_t shift);

/// A bit for each of 64 pairs that is not two zeros.
std::uint64_t nonZeroOf64(const std::array<std::uint8_t, 2> *pairs);
std::uint64_t nonZeroOf64(const std::array<std::uint16_t, 2> *pairs);

/// Moves the `count` smallest of these distinct numbers, all below 2^31, to the front in rising order.
/// The rest is lost.
void sortSmallest(std::span<std::uint32_t> numbers, std::size_t count);

} // namespace gramscope::succinct
