#pragma once

#include "engine/jobs/job.h"

namespace gramscope::jobs {

/// Advances a job by so many units in all, over a known number of steps that are too small to report
/// one by one. It serves one thread at a time.
class Ticker
{
public:
    Ticker(Job &job, std::uint64_t units, std::uint64_t steps)
        : m_job(job)
        , m_unitsPerTick(std::uint64_t(double(units) / double(steps + StepsPerTick) * StepsPerTick))
    {
    }

    void step()
    {
        if (++m_steps % StepsPerTick == 0)
            m_job.advance(m_unitsPerTick);
    }

private:
    static constexpr std::uint64_t StepsPerTick = 1 << 14;

    Job &m_job;
    std::uint64_t m_unitsPerTick;
    std::uint64_t m_steps = 0;
};

} // namespace gramscope::jobs
