#pragma once

#include "engine/jobs/job.h"

#include <QScopeGuard>

#include <condition_variable>

namespace gramscope::jobs {

/// A value that the first thread to need it makes, while others wait. Should that one fail or be cancelled,
/// the next tries.
template<typename T>
class Lazy
{
public:
    /// Waiting ends with Error::Kind::Cancelled if the job is stopped.
    template<typename Make>
    const T &get(const Job &job, Make make) const
    {
        std::unique_lock lock(m_mutex);
        if (!m_ended.wait(lock, job.stopToken(), [this] { return !m_isBeingMade; }))
            throwCancelled();
        if (m_value)
            return *m_value;
        m_isBeingMade = true;
        lock.unlock();
        const auto letOthersOn = qScopeGuard([&] {
            lock.lock();
            m_isBeingMade = false;
            m_ended.notify_all();
        });
        return m_value.emplace(make());
    }

private:
    mutable std::mutex m_mutex;
    mutable std::condition_variable_any m_ended;
    mutable bool m_isBeingMade = false;
    mutable std::optional<T> m_value;
};

} // namespace gramscope::jobs
