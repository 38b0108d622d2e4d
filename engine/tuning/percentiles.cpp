#include "engine/tuning/percentiles.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gramscope::tuning {

namespace {

/// Rounds up, but not for the error in a share such as 0.99, which no double holds exactly.
std::uint64_t roundUp(double value)
{
    return std::uint64_t(std::ceil(value * (1 - 1e-9)));
}

} // namespace

double percentile(std::span<const double> sorted, double share)
{
    const std::uint64_t rank = roundUp(share * double(sorted.size()));
    return sorted[std::clamp<std::uint64_t>(rank, 1, sorted.size()) - 1];
}

std::uint64_t samplesNeeded(double share)
{
    return roundUp(1 / (1 - share));
}

Latency Latency::of(std::span<const double> sorted)
{
    if (sorted.empty())
        return {};
    Latency latency{.samples = sorted.size(),
                    .mean = std::accumulate(sorted.begin(), sorted.end(), 0.0) / double(sorted.size())};
    for (std::size_t i = 0; i < NamedPercentiles.size(); ++i)
        latency.named[i] = percentile(sorted, NamedPercentiles[i]);

    // The same steps in each tenth of the tail: 0 %, 10 % … 80 %, then 90 %, 91 % … 98 %, and so on.
    for (double tail = 1;; tail /= 10) {
        for (int tenths = 10; tenths > 1; --tenths) {
            const double share = 1 - tail * tenths / 10;
            if (!latency.hasSamplesFor(share))
                return latency;
            latency.curve.push_back({share, percentile(sorted, share)});
        }
    }
}

} // namespace gramscope::tuning
