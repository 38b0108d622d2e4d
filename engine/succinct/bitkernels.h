#pragma once

#include <cstdint>
#include <span>

/// Vector code, chosen at run time, that combines bitmaps. All that one call takes are as long as its first,
/// a multiple of BitKernelWords.
namespace gramscope::succinct {

inline constexpr std::size_t BitKernelWords = 8;

using Words = std::span<std::uint64_t>;
using ConstWords = std::span<const std::uint64_t>;

/// The bits of `bits` whose bit in `mask` is as wanted. False if there are none. `out` may be either.
bool keepBits(Words out, ConstWords bits, ConstWords mask, bool wanted);

/// `out` may be either.
void uniteBits(Words out, ConstWords one, ConstWords other);

/// Adds bit i of `bits` to `out` as bit i + 1, or with `replaces` drops what was there. The last falls off.
void addShiftedBits(Words out, ConstWords bits, bool replaces);

/// Bit i of `out` becomes bit i + 1 of `bits`, which has one word more.
void shiftBitsDown(Words out, ConstWords bits);

/// Lets each bit run on through the bits of `path` that it stands on, and one beyond them.
void spreadBits(Words bits, ConstWords path);

/// Sets the bits from `begin` up to `end`.
void fillBits(Words out, std::uint64_t begin, std::uint64_t end);

} // namespace gramscope::succinct
