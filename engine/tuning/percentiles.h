#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

/// Percentiles by nearest rank: each is a time that was measured, never a blend of two.
namespace gramscope::tuning {

/// The percentiles that tables and charts name, as shares: p50, p95, p99 and p99.9.
inline constexpr std::array NamedPercentiles{0.5, 0.95, 0.99, 0.999};

/// The least value that at least `share` of the values do not exceed. They are sorted, and not empty.
double percentile(std::span<const double> sorted, double share);

/// The fewest samples of which one lies above the percentile. With fewer, it is merely the slowest.
std::uint64_t samplesNeeded(double share);

/// How long the queries of one set took, in microseconds.
struct Latency
{
    struct Point
    {
        double share = 0;
        double micros = 0;

        friend bool operator==(const Point &, const Point &) = default;
    };

    static Latency of(std::span<const double> sorted);

    bool hasSamplesFor(double share) const { return samples >= samplesNeeded(share); }

    friend bool operator==(const Latency &, const Latency &) = default;

    std::uint64_t samples = 0;
    double mean = 0;
    std::array<double, NamedPercentiles.size()> named{};
    std::vector<Point> curve; ///< From the fastest query, as far as there are enough samples.
};

} // namespace gramscope::tuning
