#include "engine/tuning/latencylog.h"

#include <algorithm>

namespace gramscope::tuning {

void LatencyLog::add(const TimedQuery &timed)
{
    m_sorted.insert(std::ranges::upper_bound(m_sorted, timed.micros), timed.micros);
    Moment &moment = m_timeline.emplace_back(Moment{.time = QTime::currentTime()});
    for (std::size_t i = 0; i < NamedPercentiles.size(); ++i)
        moment.named[i] = percentile(m_sorted, NamedPercentiles[i]);
    rankAmongSlowest(timed);
}

void LatencyLog::rankAmongSlowest(const TimedQuery &timed)
{
    const auto same = std::find_if(m_slowest.begin(), m_slowest.end(), [&](const TimedQuery &listed) {
        return listed.query.text == timed.query.text;
    });
    if (same != m_slowest.end()) {
        if (same->micros >= timed.micros)
            return;
        m_slowest.erase(same);
    }
    m_slowest.insert(std::ranges::upper_bound(m_slowest, timed.micros, std::greater(), &TimedQuery::micros),
                     timed);
    if (m_slowest.size() > SlowestKept)
        m_slowest.pop_back();
}

} // namespace gramscope::tuning
