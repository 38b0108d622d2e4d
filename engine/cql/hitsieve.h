#pragma once

#include "engine/cql/answer.h"

namespace gramscope::cql {

/// Takes a match for each start, in rising order, and passes on those that count, in batches.
///
/// Of matches with one end, the first counts. Among the longest ones, those count that lie inside no other.
class HitSieve
{
public:
    /// The visitor must outlive it.
    HitSieve(bool takesLongest, const HitVisitor &visit)
        : m_takesLongest(takesLongest)
        , m_visit(visit)
    {
        m_batch.reserve(m_batchSize);
    }

    bool wantsMore() const { return m_wantsMore; }

    void add(Hit hit)
    {
        if (hit.end > m_furthest) [[likely]] {
            if (m_furthest > hit.begin && !m_takesLongest)
                rememberEnd(m_furthest, hit.begin);
            m_furthest = hit.end;
        } else if (m_takesLongest || hit.end == m_furthest || !rememberEnd(hit.end, hit.begin)) {
            return;
        }
        m_batch.push_back(hit);
        if (m_batch.size() == m_batchSize) {
            m_batchSize = std::min(2 * m_batchSize, LargestBatch);
            flush();
        }
    }

    void flush()
    {
        m_wantsMore = m_wantsMore && m_visit(m_batch);
        m_batch.clear();
    }

private:
    static constexpr std::size_t LargestBatch = 2048;

    /// False if it is known. Those that no later match can have are forgotten.
    bool rememberEnd(std::uint64_t end, std::uint64_t begin)
    {
        m_ends.erase(m_ends.begin(), std::ranges::upper_bound(m_ends, begin));
        const auto place = std::ranges::lower_bound(m_ends, end);
        if (place != m_ends.end() && *place == end)
            return false;
        m_ends.insert(place, end);
        return true;
    }

    bool m_takesLongest;
    const HitVisitor &m_visit;
    bool m_wantsMore = true;
    std::uint64_t m_furthest = 0;
    std::vector<std::uint64_t> m_ends; ///< The others that lie ahead, rising.
    std::vector<Hit> m_batch;
    std::size_t m_batchSize = 20; ///< The first hits come early.
};

} // namespace gramscope::cql
