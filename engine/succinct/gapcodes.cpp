#include "engine/succinct/gapcodes.h"

#include "engine/succinct/setkernels.h"

#include <algorithm>

namespace gramscope::succinct {

namespace {

using Numbers = std::span<const std::uint32_t>;

constexpr unsigned SplitOrderBits = 5;

template<typename Visit>
void forEachGap(Numbers numbers, Visit visit)
{
    std::uint64_t next = 0;
    for (const std::uint32_t number : numbers) {
        visit(number + 1 - next);
        next = number + 1;
    }
}

unsigned floorLog2(std::uint64_t value)
{
    return unsigned(std::bit_width(value | 1)) - 1;
}

/// A number below `size`, in the whole number of bits just below or above its logarithm.
void writeTruncated(BitWriter &out, std::uint64_t value, std::uint64_t size)
{
    const unsigned width = floorLog2(size);
    const std::uint64_t shortCodes = (std::uint64_t(2) << width) - size;
    if (value < shortCodes) {
        out.write(value, width);
    } else {
        out.write((value + shortCodes) / 2, width);
        out.write((value + shortCodes) % 2, 1);
    }
}

std::uint64_t readTruncated(BitReader &in, std::uint64_t size)
{
    const unsigned width = floorLog2(size);
    const std::uint64_t shortCodes = (std::uint64_t(2) << width) - size;
    const std::uint64_t value = in.read(width);
    return value < shortCodes ? value : 2 * value + in.read(1) - shortCodes;
}

void writeDelta(BitWriter &out, std::uint64_t value)
{
    const unsigned width = floorLog2(value);
    writeGamma(out, width + 1);
    out.write(value & lowMask(width), width);
}

std::uint64_t readDelta(BitReader &in)
{
    const std::uint64_t width = readGamma(in) - 1;
    const std::uint64_t low = in.read(width);
    return std::uint64_t(1) << width | low;
}

void writeGolomb(BitWriter &out, Numbers numbers)
{
    const std::uint64_t size = std::max<std::uint64_t>(1, 69ULL * numbers.back() / (100 * numbers.size()));
    writeDelta(out, size);
    forEachGap(numbers, [&](std::uint64_t gap) {
        out.writeUnary((gap - 1) / size);
        writeTruncated(out, (gap - 1) % size, size);
    });
}

void writeTeuhola(BitWriter &out, Numbers numbers)
{
    std::vector<std::uint32_t> gaps;
    forEachGap(numbers, [&](std::uint64_t gap) { gaps.push_back(std::uint32_t(gap)); });
    const auto median = gaps.begin() + std::ptrdiff_t((gaps.size() - 1) / 2);
    std::ranges::nth_element(gaps, median);
    const std::uint64_t size = *median;
    writeDelta(out, size);
    forEachGap(numbers, [&](std::uint64_t gap) {
        const unsigned bucket = floorLog2((gap - 1) / size + 1);
        out.writeUnary(bucket);
        writeTruncated(out, gap - 1 - size * lowMask(bucket), size << bucket);
    });
}

void writeSplit(BitWriter &out, Numbers numbers)
{
    GapWidths widths;
    forEachGap(numbers, [&](std::uint64_t gap) { widths.add(gap); });
    const unsigned order = widths.bestOrder();
    out.write(order, SplitOrderBits);
    forEachGap(numbers, [&](std::uint64_t gap) { out.writeUnary(floorLog2(gap + lowMask(order)) - order); });
    forEachGap(numbers, [&](std::uint64_t gap) {
        const std::uint64_t value = gap + lowMask(order);
        out.write(value & lowMask(floorLog2(value)), floorLog2(value));
    });
}

/// Sums gaps into `numbers` until it is full or `limit` is reached, and returns how many it holds.
template<typename NextGap>
std::size_t sumGaps(std::span<std::uint32_t> numbers, std::uint32_t limit, NextGap nextGap)
{
    std::uint64_t number = ~std::uint64_t(0);
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        number += nextGap(index);
        if (number >= limit)
            return index;
        numbers[index] = std::uint32_t(number);
    }
    return numbers.size();
}

std::size_t readSplit(BitReader &in, std::span<std::uint32_t> numbers, std::uint32_t limit)
{
    // Each zero of a unary part adds a bit to its binary part, so the list's size says where they meet.
    const std::uint64_t order = in.read(SplitOrderBits);
    const std::uint64_t least = numbers.size() * (order + 1);
    expectIntact(least <= in.remaining() && in.remaining() <= UINT32_MAX);
    const std::uint64_t unaryBits = numbers.size() + (in.remaining() - least) / 2;
    expectIntact(listSetBits(in.bytes(), in.position(), unaryBits, numbers) == numbers.size());

    const char *bytes = in.bytes();
    std::uint64_t binary = in.position() + unaryBits;
    std::uint64_t unaryStart = 0;
    return sumGaps(numbers, limit, [&](std::size_t index) {
        const std::uint64_t width = numbers[index] - unaryStart + order;
        const std::uint64_t top = std::uint64_t(1) << width % 64;
        const std::uint64_t value = top | (loadBits(bytes, binary) & (top - 1));
        unaryStart = numbers[index] + std::uint64_t(1);
        binary += width;
        return value - lowMask(unsigned(order));
    });
}

std::size_t readInto(BitReader &in, GapCode code, std::span<std::uint32_t> numbers, std::uint32_t limit)
{
    switch (code) {
    case GapCode::Split:
        return readSplit(in, numbers, limit);
    case GapCode::Gamma:
        return sumGaps(numbers, limit, [&](std::size_t) { return readGamma(in); });
    case GapCode::Delta:
        return sumGaps(numbers, limit, [&](std::size_t) { return readDelta(in); });
    case GapCode::Golomb:
        return sumGaps(numbers, limit, [&, size = readDelta(in)](std::size_t) {
            const std::uint64_t bucket = in.readUnary();
            return bucket * size + readTruncated(in, size) + 1;
        });
    case GapCode::Teuhola:
        return sumGaps(numbers, limit, [&, size = readDelta(in)](std::size_t) {
            const std::uint64_t bucket = in.readUnary();
            expectIntact(bucket < 32);
            return size * lowMask(unsigned(bucket)) + readTruncated(in, size << bucket) + 1;
        });
    }
    throwDamaged();
}

} // namespace

unsigned GapWidths::bestOrder() const
{
    // A gap takes two more bits for each bucket that it passes, and some share of those of one width reaches
    // the next bucket.
    double wider = 0;
    double passed = 0;
    double carried = 0;
    unsigned best = m_widest;
    auto least = double(m_widest * m_count);
    for (unsigned order = m_widest; order-- > 0;) {
        passed += wider;
        wider += m_ofWidth[order + 1];
        carried = carried / 2 + m_ofWidth[order + 1];
        const double bits = double(order * m_count) + 2 * (passed + carried);
        best = bits <= least ? order : best;
        least = std::min(least, bits);
    }
    return best;
}

void writeDoubling(BitWriter &out, std::uint64_t gap, unsigned order)
{
    const std::uint64_t value = gap + lowMask(order);
    out.writeUnary(floorLog2(value) - order);
    out.write(value & lowMask(floorLog2(value)), floorLog2(value));
}

void writeGamma(BitWriter &out, std::uint64_t value)
{
    const unsigned width = floorLog2(value);
    out.writeUnary(width);
    out.write(value & lowMask(width), width);
}

void writeGaps(BitWriter &out, GapCode code, Numbers numbers)
{
    switch (code) {
    case GapCode::Split:
        return writeSplit(out, numbers);
    case GapCode::Gamma:
        return forEachGap(numbers, [&](std::uint64_t gap) { writeGamma(out, gap); });
    case GapCode::Delta:
        return forEachGap(numbers, [&](std::uint64_t gap) { writeDelta(out, gap); });
    case GapCode::Golomb:
        return writeGolomb(out, numbers);
    case GapCode::Teuhola:
        return writeTeuhola(out, numbers);
    }
}

void readGaps(BitReader in, GapCode code, std::uint64_t count, std::uint32_t limit,
              RawVector<std::uint32_t> &numbers)
{
    expectIntact(count <= in.remaining());
    numbers.clear();
    numbers.resize(count + KernelSlack);
    numbers.resize(readInto(in, code, std::span(numbers).first(count), limit));
}

} // namespace gramscope::succinct
