#include "engine/substring/density.h"

#include "engine/substring/layout.h"

#include <algorithm>
#include <cmath>

namespace gramscope::substring {

namespace {

constexpr int BinsPerDoubling = 4;
constexpr int BinCount = BinsPerDoubling * layout::MaxCellBits + 1;

/// The bytes that depend on folding: each halving shortens a matrix and lengthens its list's entries.
double foldableBytes(const DensityHistogram &histogram, Folding folding)
{
    constexpr int Samples = 8;
    double bits = 0;
    for (const DensityHistogram::Bin &bin : histogram.bins) {
        if (bin.cells == 0 || bin.grams == 0)
            continue;
        const double most = std::log2(double(bin.cells) / double(bin.grams)) - layout::MinCellBits;
        for (int sample = 0; sample < Samples; ++sample) {
            const double density = std::lerp(bin.from, bin.to, (sample + 0.5) / Samples);
            const double halvings = std::min(double(folding.halvings(density)), most);
            bits += (double(bin.cells) / std::exp2(halvings) + double(bin.listed) * halvings) / Samples;
        }
    }
    return bits / 8;
}

} // namespace

unsigned Folding::halvings(double density) const
{
    if (density > above)
        return 1;
    unsigned count = 0;
    for (; density < below && count < layout::MaxCellBits; density *= 2)
        ++count;
    return count;
}

DensityHistogram DensityHistogram::blank(Folding folding)
{
    DensityHistogram histogram{.folding = folding};
    const auto bound = [](int index) { return std::exp2(double(index - BinCount) / BinsPerDoubling); };
    for (int index = 0; index < BinCount; ++index)
        histogram.bins.push_back({.from = bound(index), .to = bound(index + 1)});
    return histogram;
}

DensityHistogram::Bin &DensityHistogram::binOf(double density)
{
    return *std::ranges::lower_bound(bins.begin(), bins.end() - 1, density, {}, &Bin::to);
}

DensityHistogram &DensityHistogram::operator+=(const DensityHistogram &other)
{
    if (bins.empty())
        return *this = other;
    for (const Bin &added : other.bins) {
        Bin &bin = binOf(added.to);
        bin.grams += added.grams;
        bin.cells += added.cells;
        bin.listed += added.listed;
    }
    bytes += other.bytes;
    return *this;
}

std::uint64_t DensityHistogram::bytesWith(Folding other) const
{
    const double then = foldableBytes(*this, other);
    const double estimate = double(bytes) + (then - foldableBytes(*this, folding));
    return std::uint64_t(std::clamp(std::round(estimate), 0.0, 1e18));
}

} // namespace gramscope::substring
