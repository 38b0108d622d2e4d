#include "engine/succinct/setkernels.h"

#include "engine/succinct/bits.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/succinct/setkernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gramscope::succinct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Signed, because every target compares those in one instruction.
using NumberTag = hn::CappedTag<std::int32_t, 16>;
using WordTag = hn::ScalableTag<std::uint64_t>;

/// For each byte, the places of its set bits.
constexpr auto SetBitPlaces = [] {
    std::array<std::array<std::uint8_t, 8>, 256> places{};
    for (unsigned byte = 0; byte < places.size(); ++byte) {
        for (unsigned rest = byte, count = 0; rest != 0; rest &= rest - 1)
            places[byte][count++] = std::uint8_t(std::countr_zero(rest));
    }
    return places;
}();

/// Moves the lanes whose bits are set to the front. Below AVX-512, Highway 1.0's own Compress() has a table
/// that GCC copies to the stack at each call.
HWY_INLINE hn::Vec<NumberTag> compress(hn::Vec<NumberTag> numbers, std::uint64_t bits)
{
    const NumberTag tag;
    if (hn::Lanes(tag) > 8)
        return hn::Compress(numbers, hn::LoadMaskBits(tag, reinterpret_cast<const std::uint8_t *>(&bits)));
    const auto places = hn::LoadU(hn::Rebind<std::uint8_t, NumberTag>(), SetBitPlaces[bits].data());
    return hn::TableLookupLanes(numbers, hn::IndicesFromVec(tag, hn::PromoteTo(tag, places)));
}

std::uint64_t countWords(const std::uint64_t *words, std::size_t size)
{
    const WordTag tag;
    auto sums = hn::Zero(tag);
    std::size_t at = 0;
    for (; at + hn::Lanes(tag) <= size; at += hn::Lanes(tag))
        sums = hn::Add(sums, hn::PopulationCount(hn::LoadU(tag, words + at)));
    std::uint64_t count = hn::GetLane(hn::SumOfLanes(tag, sums));
    for (; at < size; ++at)
        count += std::uint64_t(std::popcount(words[at]));
    return count;
}

std::size_t listBits(const char *bits, std::uint64_t begin, std::uint64_t size, std::int32_t *out,
                     std::size_t room)
{
    const NumberTag tag;
    const std::size_t lanes = hn::Lanes(tag);
    const auto step = hn::Set(tag, std::int32_t(lanes));
    const unsigned shift = begin % 8;
    bits += begin / 8;
    std::size_t count = 0;
    for (std::uint64_t at = 0; at < size && count <= room; at += 64, bits += 8) {
        auto word = loadUnaligned<std::uint64_t>(bits);
        if (shift != 0)
            word = word >> shift | loadUnaligned<std::uint64_t>(bits + 8) << (64 - shift);
        if (size - at < 64)
            word &= lowMask(unsigned(size - at));
        auto numbers = hn::Add(hn::Iota(tag, 0), hn::Set(tag, std::int32_t(at)));
        HWY_UNROLL(4)
        for (std::size_t done = 0; done < 64; done += lanes, numbers = hn::Add(numbers, step)) {
            const std::uint64_t piece = word >> done & lowMask(unsigned(lanes));
            hn::StoreU(compress(numbers, piece), tag, out + count);
            count += std::size_t(std::popcount(piece));
        }
    }
    return count;
}

void andCycle(std::uint64_t *words, std::size_t size, const char *cycle, std::size_t cycleWords,
              std::uint64_t shift)
{
    const WordTag tag;
    const hn::Repartition<std::conditional_t<HWY_TARGET == HWY_SCALAR, std::uint64_t, std::uint8_t>, WordTag>
        bytes;
    const auto load = [&](std::size_t word) HWY_ATTR {
        return hn::BitCast(
            tag, hn::LoadU(bytes, reinterpret_cast<const hn::TFromD<decltype(bytes)> *>(cycle + 8 * word)));
    };
    const int down = int(shift % 64);
    const std::size_t last = cycleWords - 1;
    for (std::size_t at = 0; at < size;) {
        const std::size_t from = (at + shift / 64) & last;
        if (HWY_TARGET != HWY_SCALAR && at + hn::Lanes(tag) <= size && from + hn::Lanes(tag) <= last) {
            const auto high = hn::ShiftLeftSame(hn::ShiftLeft<1>(load(from + 1)), 63 - down);
            const auto rotated = hn::Or(hn::ShiftRightSame(load(from), down), high);
            hn::StoreU(hn::And(hn::LoadU(tag, words + at), rotated), tag, words + at);
            at += hn::Lanes(tag);
        } else {
            const auto high = loadUnaligned<std::uint64_t>(cycle + 8 * ((from + 1) & last))
                              << 1 << (63 - down);
            words[at++] &= loadUnaligned<std::uint64_t>(cycle + 8 * from) >> down | high;
        }
    }
}

/// The numbers are followed by a vector's worth that are below nothing.
HWY_INLINE std::size_t countBelow(const std::int32_t *numbers, std::size_t size, std::int32_t bound)
{
    const NumberTag tag;
    std::size_t count = 0;
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag))
        count += hn::CountTrue(tag, hn::Lt(hn::LoadU(tag, numbers + at), hn::Set(tag, bound)));
    return count;
}

HWY_INLINE void keepBelow(std::int32_t *numbers, std::size_t size, std::int32_t bound)
{
    const NumberTag tag;
    std::size_t count = 0;
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag)) {
        const auto some = hn::LoadU(tag, numbers + at);
        std::uint64_t below = 0;
        hn::StoreMaskBits(tag, hn::Lt(some, hn::Set(tag, bound)), reinterpret_cast<std::uint8_t *>(&below));
        hn::StoreU(compress(some, below), tag, numbers + count);
        count += std::size_t(std::popcount(below));
    }
}

void sortFront(std::int32_t *numbers, std::size_t size, std::size_t wanted)
{
    constexpr std::size_t Few = 48;
    const NumberTag tag;
    const auto pad = [&]() HWY_ATTR { hn::StoreU(hn::Set(tag, INT32_MAX), tag, numbers + size); };
    pad();

    // Halve the range of values until few more than those wanted are left.
    if (const std::size_t enough = std::max(Few, wanted + wanted / 4); size > enough) {
        auto greatest = hn::Set(tag, numbers[size - 1]);
        for (std::size_t at = 0; at + hn::Lanes(tag) <= size; at += hn::Lanes(tag))
            greatest = hn::Max(greatest, hn::LoadU(tag, numbers + at));
        std::int64_t low = 0;
        std::int64_t high = std::int64_t(hn::GetLane(hn::MaxOfLanes(tag, greatest))) + 1;
        while (size > enough && high - low > 1) {
            const auto middle = std::int32_t((low + high) / 2);
            const std::size_t below = countBelow(numbers, size, middle);
            if (below < wanted) {
                low = middle;
                continue;
            }
            keepBelow(numbers, size, middle);
            high = middle;
            size = below;
            pad();
        }
    }
    if (size > Few)
        return hwy::Sorter()(numbers, size, hwy::SortAscending());

    // Counting each number's rank has no branch to mispredict.
    std::array<std::int32_t, Few + 1> sorted{};
    for (std::size_t at = 0; at < size; ++at)
        sorted[countBelow(numbers, size, numbers[at])] = numbers[at];
    std::copy_n(sorted.begin(), Few, numbers);
}

template<typename Number>
std::uint64_t markNonZero(const Number *numbers)
{
    const hn::CappedTag<Number, 64> tag;
    std::uint64_t zeros = 0;
    for (std::size_t at = 0; at < 64; at += hn::Lanes(tag)) {
        std::uint64_t bits = 0;
        hn::StoreMaskBits(tag, hn::Eq(hn::LoadU(tag, numbers + at), hn::Zero(tag)),
                          reinterpret_cast<std::uint8_t *>(&bits));
        zeros |= bits << at;
    }
    return ~zeros;
}

std::uint64_t markBytePairs(const void *pairs)
{
    return markNonZero(static_cast<const std::int16_t *>(pairs));
}

std::uint64_t markShortPairs(const void *pairs)
{
    return markNonZero(static_cast<const std::int32_t *>(pairs));
}

} // namespace gramscope::succinct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gramscope::succinct {

HWY_EXPORT(countWords);
HWY_EXPORT(listBits);
HWY_EXPORT(andCycle);
HWY_EXPORT(sortFront);
HWY_EXPORT(markBytePairs);
HWY_EXPORT(markShortPairs);

std::uint64_t countSetBits(std::span<const std::uint64_t> words)
{
    return HWY_DYNAMIC_DISPATCH(countWords)(words.data(), words.size());
}

std::size_t listSetBits(const void *bits, std::uint64_t begin, std::uint64_t size,
                        std::span<std::uint32_t> out)
{
    return HWY_DYNAMIC_DISPATCH(listBits)(static_cast<const char *>(bits), begin, size,
                                          reinterpret_cast<std::int32_t *>(out.data()), out.size());
}

void andRotated(std::span<std::uint64_t> words, std::span<const char> cycle, std::uint64_t shift)
{
    HWY_DYNAMIC_DISPATCH(andCycle)(words.data(), words.size(), cycle.data(), cycle.size() / 8, shift);
}

std::uint64_t nonZeroOf64(const std::array<std::uint8_t, 2> *pairs)
{
    return HWY_DYNAMIC_DISPATCH(markBytePairs)(pairs);
}

std::uint64_t nonZeroOf64(const std::array<std::uint16_t, 2> *pairs)
{
    return HWY_DYNAMIC_DISPATCH(markShortPairs)(pairs);
}

void sortSmallest(std::span<std::uint32_t> numbers, std::size_t count)
{
    if (numbers.size() > 1 && count > 0)
        HWY_DYNAMIC_DISPATCH(sortFront)
    (reinterpret_cast<std::int32_t *>(numbers.data()), numbers.size(), count);
}

} // namespace gramscope::succinct
#endif
