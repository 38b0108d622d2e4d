#include "engine/substring/kernels.h"

#include <algorithm>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/substring/kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gramscope::substring::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// Signed, because every target compares those in one instruction.
using Byte = std::int8_t;
using WideTag = hn::CappedTag<Byte, 64>;
using ProbeTag = hn::CappedTag<Byte, Probe::Step>;

template<typename Tag>
HWY_INLINE auto load(Tag tag, const char *at)
{
    return hn::LoadU(tag, reinterpret_cast<const Byte *>(at));
}

template<typename Tag>
HWY_INLINE auto loadBlanked(Tag tag, const char *at)
{
    const auto bytes = load(tag, at);
    const auto isBreak = hn::Or(hn::Eq(bytes, hn::Set(tag, '\n')), hn::Eq(bytes, hn::Set(tag, '\t')));
    return hn::IfThenElse(isBreak, hn::Set(tag, ' '), bytes);
}

std::size_t foldBytes(const char *text, std::size_t size, bool lower, char *out)
{
    const WideTag tag;
    for (std::size_t at = 0; at < size; at += hn::Lanes(tag)) {
        const auto bytes = loadBlanked(tag, text + at);
        const auto isUpper =
            hn::And(hn::Gt(bytes, hn::Set(tag, 'A' - 1)), hn::Lt(bytes, hn::Set(tag, 'Z' + 1)));
        const auto caseBits = hn::IfThenElseZero(isUpper, hn::Set(tag, lower ? 'a' - 'A' : 0));
        hn::StoreU(hn::Or(bytes, caseBits), tag, reinterpret_cast<Byte *>(out + at));

        // The separator of documents is -1, and stays as it is.
        const auto isBeyond = hn::Lt(bytes, hn::Set(tag, -1));
        if (lower && !hn::AllFalse(tag, isBeyond))
            return std::min(size, at + std::size_t(hn::FindFirstTrue(tag, isBeyond)));
    }
    return size;
}

std::size_t listPairs(const char *text, std::size_t starts, char first, char second, std::size_t distance,
                      std::uint32_t *out)
{
    const WideTag tag;
    std::size_t count = 0;
    for (std::size_t at = 0; at < starts; at += hn::Lanes(tag)) {
        const auto both = hn::And(hn::Eq(load(tag, text + at), hn::Set(tag, Byte(first))),
                                  hn::Eq(load(tag, text + at + distance), hn::Set(tag, Byte(second))));
        std::uint64_t bits = 0;
        hn::StoreMaskBits(tag, both, reinterpret_cast<std::uint8_t *>(&bits));

        // Most vectors hold few, so four are written whether they are there or not.
        const std::size_t end = count + std::size_t(std::popcount(bits));
        for (; count < end; count += 4) {
            HWY_UNROLL(4)
            for (std::size_t step = 0; step < 4; ++step, bits &= bits - 1)
                out[count + step] = std::uint32_t(at) + std::uint32_t(std::countr_zero(bits));
        }
        count = end;
    }
    while (count > 0 && out[count - 1] >= starts)
        --count;
    return count;
}

std::size_t keepProbed(const char *text, const Probe &probe, std::uint32_t *offsets, std::size_t count)
{
    constexpr std::size_t Group = 32;
    const ProbeTag tag;
    for (std::size_t from = 0; from < std::size_t(probe.bytes.size()) && count > 0; from += hn::Lanes(tag)) {
        const auto ignored = load(tag, probe.ignored.data() + from);
        const auto bytes = load(tag, probe.bytes.data() + from);
        std::size_t kept = 0;
        for (std::size_t first = 0, fetched = 0; first < count; first += Group) {
            for (const std::size_t end = std::min(first + 2 * Group, count); fetched < end; ++fetched)
                __builtin_prefetch(text + from + offsets[fetched]);

            // Nothing is stored until the group is read, so that no load waits for another's outcome.
            std::uint64_t passed = 0;
            for (std::size_t index = std::min(Group, count - first); index-- > 0;) {
                const auto found = hn::Or(loadBlanked(tag, text + from + offsets[first + index]), ignored);
                passed = 2 * passed + hn::AllTrue(tag, hn::Eq(found, bytes));
            }
            for (; passed != 0; passed &= passed - 1)
                offsets[kept++] = offsets[first + std::size_t(std::countr_zero(passed))];
        }
        count = kept;
    }
    return count;
}

} // namespace gramscope::substring::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gramscope::substring {

HWY_EXPORT(foldBytes);
HWY_EXPORT(listPairs);
HWY_EXPORT(keepProbed);

std::size_t foldAscii(std::string_view text, bool lower, char *out)
{
    return HWY_DYNAMIC_DISPATCH(foldBytes)(text.data(), text.size(), lower, out);
}

std::size_t findPairs(std::string_view text, char first, char second, std::size_t distance,
                      std::uint32_t *out)
{
    if (text.size() <= distance)
        return 0;
    return HWY_DYNAMIC_DISPATCH(listPairs)(text.data(), text.size() - distance, first, second, distance, out);
}

Probe::Probe(std::string_view sought)
    : ignored(qsizetype((sought.size() + Step - 1) / Step * Step), '\xff')
    , bytes(ignored)
{
    std::fill_n(ignored.begin(), sought.size(), 0);
    std::ranges::copy(sought, bytes.begin());
}

std::size_t keepPassing(const char *text, const Probe &probe, std::span<std::uint32_t> offsets)
{
    return HWY_DYNAMIC_DISPATCH(keepProbed)(text, probe, offsets.data(), offsets.size());
}

} // namespace gramscope::substring
#endif
