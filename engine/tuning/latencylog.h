#pragma once

#include "engine/kinds/kinds.h"
#include "engine/tuning/percentiles.h"

#include <QTime>

namespace gramscope::tuning {

struct TimedQuery
{
    query::Query query;
    double micros = 0;
};

/// The times of queries as they are run, one after another.
class LatencyLog
{
public:
    static constexpr std::size_t SlowestKept = 20;

    /// The named percentiles of all queries up to one of them.
    struct Moment
    {
        QTime time;
        std::array<double, NamedPercentiles.size()> named{};
    };

    void add(const TimedQuery &timed);

    Latency latency() const { return Latency::of(m_sorted); }

    /// One moment for each query.
    const std::vector<Moment> &timeline() const { return m_timeline; }

    /// The slowest first, and each text once.
    const std::vector<TimedQuery> &slowest() const { return m_slowest; }

private:
    void rankAmongSlowest(const TimedQuery &timed);

    std::vector<double> m_sorted;
    std::vector<Moment> m_timeline;
    std::vector<TimedQuery> m_slowest;
};

} // namespace gramscope::tuning
