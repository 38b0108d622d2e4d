#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>

/// Blocks of up to 128 rising 32-bit numbers, coded for vectors of any width.
///
/// A block is rows of 16 numbers. Each is stored as its distance from the number above it, or in the first
/// row from a base, and all take the same number of bits. Decoding a row is thus one unpacking and one
/// addition. The instructions are chosen at run time.
namespace gramscope::succinct {

inline constexpr std::size_t RisingBlockSize = 128;
inline constexpr std::size_t RisingRowSize = 16;

/// Decoded numbers, filled up with UINT32_MAX.
struct alignas(64) RisingBlock : std::array<std::uint32_t, RisingBlockSize>
{
};

constexpr std::size_t packedBlockBytes(std::size_t count, unsigned width)
{
    return (count + RisingRowSize - 1) / RisingRowSize * RisingRowSize * width / 8;
}

/// Appends one to RisingBlockSize numbers, none below `base`. Returns their width in bits.
unsigned packBlock(std::span<const std::uint32_t> numbers, std::uint32_t base, std::string &out);

/// `width` is at most 32. Reads up to 68 bytes more than packedBlockBytes().
void unpackBlock(const char *packed, std::size_t count, unsigned width, std::uint32_t base, RisingBlock &out);

/// How many numbers of the block lie from `begin` up to `end`.
std::size_t countInBlock(const RisingBlock &block, std::uint32_t begin, std::uint32_t end);

struct Intersected
{
    std::size_t read = 0;
    std::size_t kept = 0;
};

/// Reads candidates as long as they are at most `last` once `shift` is added, and copies to `out` those
/// that are then in the block. `out` may be the candidates' own memory, or start before it.
Intersected intersectBlock(const RisingBlock &block, std::uint32_t last,
                           std::span<const std::uint32_t> candidates, std::uint32_t shift,
                           std::uint32_t *out);

} // namespace gramscope::succinct
