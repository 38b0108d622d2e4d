#include "engine/succinct/risingblock.h"

#include "engine/succinct/bits.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/succinct/risingblock.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gramscope::succinct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t Rows = RisingBlockSize / RisingRowSize;
using RowTag = hn::CappedTag<std::uint32_t, RisingRowSize>;

void unpackRows(const char *packed, std::size_t count, unsigned width, std::uint32_t base, RisingBlock &out)
{
    const RowTag d;
    const auto mask = hn::Set(d, std::uint32_t(lowMask(width)));
    const std::size_t rows = divideRoundingUp(count, RisingRowSize);

    for (std::size_t column = 0; column < RisingRowSize; column += hn::Lanes(d)) {
        // A number starts in one 32-bit word of its row, and may end in the next.
        const auto bit = hn::Add(hn::Mul(hn::Iota(d, 0), hn::Set(d, width)), hn::Set(d, column * width % 8));
        const auto word = hn::IndicesFromVec(d, hn::ShiftRight<5>(bit));
        const auto down = hn::And(bit, hn::Set(d, 31));
        const auto up = hn::Xor(down, hn::Set(d, 31));

        const char *at = packed + column * width / 8;
        auto numbers = hn::Set(d, base);
        for (std::size_t row = 0; row < rows; ++row, at += RisingRowSize / 8 * width) {
            const auto *words = reinterpret_cast<const std::uint32_t *>(at);
            const auto low = hn::TableLookupLanes(hn::LoadU(d, words), word);
            const auto high = hn::TableLookupLanes(hn::LoadU(d, words + 1), word);
            const auto gaps = hn::Or(hn::Shr(low, down), hn::Shl(hn::Add(high, high), up));
            numbers = hn::Add(numbers, hn::And(gaps, mask));
            hn::Store(numbers, d, &out[row * RisingRowSize + column]);
        }
    }
    std::fill(out.begin() + count, out.end(), UINT32_MAX);
}

std::size_t countRows(const RisingBlock &block, std::uint32_t begin, std::uint32_t end)
{
    const RowTag d;
    std::size_t count = 0;
    HWY_UNROLL(8)
    for (std::size_t at = 0; at < RisingBlockSize; at += hn::Lanes(d))
        count += hn::CountTrue(
            d, hn::Lt(hn::Sub(hn::Load(d, &block[at]), hn::Set(d, begin)), hn::Set(d, end - begin)));
    return count;
}

Intersected intersectRows(const RisingBlock &block, std::uint32_t last, const std::uint32_t *candidates,
                          std::size_t count, std::uint32_t shift, std::uint32_t *out)
{
    const RowTag d;
    const hn::CappedTag<std::uint32_t, Rows> ends;
    HWY_ALIGN std::uint32_t rowEnds[Rows];
    for (std::size_t row = 0; row + 1 < Rows; ++row)
        rowEnds[row] = block[(row + 1) * RisingRowSize - 1];
    rowEnds[Rows - 1] = UINT32_MAX;

    // One comparison finds a candidate's row and one more its place there, without a branch.
    Intersected done;
    for (; done.read < count && candidates[done.read] + shift <= last; ++done.read) {
        const std::uint32_t candidate = candidates[done.read];
        std::size_t row = 0;
        for (std::size_t i = 0; i < Rows; i += hn::Lanes(ends))
            row += hn::CountTrue(ends, hn::Lt(hn::Load(ends, rowEnds + i), hn::Set(ends, candidate + shift)));
        bool found = false;
        for (std::size_t column = 0; column < RisingRowSize; column += hn::Lanes(d)) {
            const auto numbers = hn::Load(d, &block[row * RisingRowSize + column]);
            found |= !hn::AllFalse(d, hn::Eq(numbers, hn::Set(d, candidate + shift)));
        }
        out[done.kept] = candidate;
        done.kept += found;
    }
    return done;
}

} // namespace gramscope::succinct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gramscope::succinct {

HWY_EXPORT(unpackRows);
HWY_EXPORT(countRows);
HWY_EXPORT(intersectRows);

unsigned packBlock(std::span<const std::uint32_t> numbers, std::uint32_t base, std::string &out)
{
    std::array<std::uint32_t, RisingBlockSize> gaps{};
    std::uint32_t anyBits = 0;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        gaps[i] = numbers[i] - (i < RisingRowSize ? base : numbers[i - RisingRowSize]);
        anyBits |= gaps[i];
    }
    const auto width = unsigned(std::bit_width(anyBits));

    std::array<char, sizeof gaps + sizeof(std::uint64_t)> packed;
    char *at = packed.data();
    std::uint64_t pending = 0;
    unsigned pendingBits = 0;
    for (const std::uint32_t gap : gaps) {
        pending |= std::uint64_t(gap) << pendingBits;
        pendingBits += width;
        std::memcpy(at, &pending, sizeof pending);
        at += pendingBits / 8;
        pending >>= pendingBits / 8 * 8;
        pendingBits %= 8;
    }
    out.append(packed.data(), packedBlockBytes(numbers.size(), width));
    return width;
}

void unpackBlock(const char *packed, std::size_t count, unsigned width, std::uint32_t base, RisingBlock &out)
{
    HWY_DYNAMIC_DISPATCH(unpackRows)(packed, count, width, base, out);
}

std::size_t countInBlock(const RisingBlock &block, std::uint32_t begin, std::uint32_t end)
{
    return HWY_DYNAMIC_DISPATCH(countRows)(block, begin, end);
}

Intersected intersectBlock(const RisingBlock &block, std::uint32_t last,
                           std::span<const std::uint32_t> candidates, std::uint32_t shift, std::uint32_t *out)
{
    return HWY_DYNAMIC_DISPATCH(intersectRows)(block, last, candidates.data(), candidates.size(), shift, out);
}

} // namespace gramscope::succinct
#endif
