#include "engine/succinct/bitkernels.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/succinct/bitkernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gramscope::succinct::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using BitsTag = hn::CappedTag<std::uint64_t, BitKernelWords>;

bool keep(std::uint64_t *out, const std::uint64_t *bits, const std::uint64_t *mask, std::size_t size,
          std::uint64_t flip)
{
    const BitsTag tag;
    auto any = hn::Zero(tag);
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag)) {
        const auto kept =
            hn::And(hn::LoadU(tag, bits + at), hn::Xor(hn::LoadU(tag, mask + at), hn::Set(tag, flip)));
        hn::StoreU(kept, tag, out + at);
        any = hn::Or(any, kept);
    }
    return !hn::AllTrue(tag, hn::Eq(any, hn::Zero(tag)));
}

void unite(std::uint64_t *out, const std::uint64_t *one, const std::uint64_t *other, std::size_t size)
{
    const BitsTag tag;
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag))
        hn::StoreU(hn::Or(hn::LoadU(tag, one + at), hn::LoadU(tag, other + at)), tag, out + at);
}

void addShifted(std::uint64_t *out, const std::uint64_t *bits, std::size_t size, std::uint64_t kept)
{
    const BitsTag tag;
    for (std::size_t at = 0; at < hn::Lanes(tag); ++at)
        out[at] = (out[at] & kept) | bits[at] << 1 | (at > 0 ? bits[at - 1] >> 63 : 0);
    for (std::size_t at = hn::Lanes(tag); at < size; at += hn::Lanes(tag)) {
        const auto shifted = hn::Or(hn::ShiftLeft<1>(hn::LoadU(tag, bits + at)),
                                    hn::ShiftRight<63>(hn::LoadU(tag, bits + at - 1)));
        hn::StoreU(hn::Or(hn::And(hn::LoadU(tag, out + at), hn::Set(tag, kept)), shifted), tag, out + at);
    }
}

void shiftDown(std::uint64_t *out, const std::uint64_t *bits, std::size_t size)
{
    const BitsTag tag;
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag))
        hn::StoreU(hn::Or(hn::ShiftRight<1>(hn::LoadU(tag, bits + at)),
                          hn::ShiftLeft<63>(hn::LoadU(tag, bits + at + 1))),
                   tag, out + at);
}

} // namespace gramscope::succinct::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gramscope::succinct {

HWY_EXPORT(keep);
HWY_EXPORT(unite);
HWY_EXPORT(addShifted);
HWY_EXPORT(shiftDown);

bool keepBits(Words out, ConstWords bits, ConstWords mask, bool wanted)
{
    return HWY_DYNAMIC_DISPATCH(keep)(out.data(), bits.data(), mask.data(), out.size(),
                                      wanted ? 0 : UINT64_MAX);
}

void uniteBits(Words out, ConstWords one, ConstWords other)
{
    HWY_DYNAMIC_DISPATCH(unite)(out.data(), one.data(), other.data(), out.size());
}

void addShiftedBits(Words out, ConstWords bits, bool replaces)
{
    HWY_DYNAMIC_DISPATCH(addShifted)(out.data(), bits.data(), out.size(), replaces ? 0 : UINT64_MAX);
}

void shiftBitsDown(Words out, ConstWords bits)
{
    HWY_DYNAMIC_DISPATCH(shiftDown)(out.data(), bits.data(), out.size());
}

void spreadBits(Words bits, ConstWords path)
{
    // Adding a bit to a run of ones carries to its end. The carry of a word is known without that of the one
    // before, unless the path fills it, so the words hardly wait for each other.
    std::uint64_t carry = 0;
    for (std::size_t at = 0; at < bits.size(); ++at) {
        const std::uint64_t sum = path[at] + (bits[at] & path[at]);
        bits[at] |= (sum + carry) ^ path[at];
        carry = std::uint64_t(sum < path[at]) | (std::uint64_t(sum == UINT64_MAX) & carry);
    }
}

void fillBits(Words out, std::uint64_t begin, std::uint64_t end)
{
    if (begin >= end)
        return;
    const std::size_t first = begin / 64;
    const std::size_t last = (end - 1) / 64;
    const std::uint64_t head = UINT64_MAX << begin % 64;
    const std::uint64_t tail = UINT64_MAX >> (63 - (end - 1) % 64);
    if (first == last) {
        out[first] |= head & tail;
        return;
    }
    out[first] |= head;
    std::ranges::fill(out.subspan(first + 1, last - first - 1), UINT64_MAX);
    out[last] |= tail;
}

} // namespace gramscope::succinct
#endif
