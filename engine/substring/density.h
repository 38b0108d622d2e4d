#pragma once

#include <cstdint>
#include <functional>
#include <vector>

namespace gramscope::substring {

/// How the grams' fingerprints are spread over densities: set cells as a share of all f × o, unfolded.
struct DensityHistogram
{
    struct Bin
    {
        double from = 0;
        double to = 0;
        std::uint64_t grams = 0;
    };

    DensityHistogram &operator+=(const DensityHistogram &other);

    std::vector<Bin> bins;
};

/// Called on a builder's thread, one call at a time, with the histogram so far.
using DensityObserver = std::function<void(const DensityHistogram &)>;

} // namespace gramscope::substring
