#pragma once

#include "engine/core/query.h"

#include <QStringList>

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <optional>
#include <vector>

namespace gramscope::jobs {

struct Progress
{
    QStringList stages; ///< Translated; empty for work that has no stages.
    int stage = 0;
    double stageFraction = 0;
    double fraction = 0; ///< Of the whole job, from 0 to 1.
    std::optional<double> secondsLeft; ///< Absent until there is enough to judge by.
};

/// What long work is handed, so that it can be watched and stopped.
///
/// Whoever leads the work calls plan() and nextStage(). Whoever does a stage calls expect() once, then
/// advance() from any number of threads. The listener is called on those threads, one call at a time:
/// at each new stage, and otherwise at most every 100 ms.
class Job
{
public:
    using Listener = std::function<void(const Progress &)>;

    struct Stage
    {
        QString title;
        double weight = 1; ///< Its expected time, against the other stages'.
    };

    explicit Job(std::stop_token stop = {}, Listener listener = {});

    /// A job that stops with this one, and whose whole progress is this one's current stage.
    Job nested();

    /// Replaces the stages that have not begun.
    void plan(std::vector<Stage> stages);
    void nextStage();

    void expect(std::uint64_t units);

    /// Throws Error::Kind::Cancelled once a stop was requested.
    void advance(std::uint64_t units = 1);

    std::uint64_t unitsDone() const { return m_done; }

    /// Does nothing for so long. Throws Error::Kind::Cancelled as soon as a stop is requested.
    void pause(std::chrono::milliseconds time) const;

    void throwIfCancelled() const { throwIfStopped(m_stop); }
    const std::stop_token &stopToken() const { return m_stop; }

private:
    using Clock = std::chrono::steady_clock;

    void report(bool always);

    std::stop_token m_stop;
    Listener m_listener;
    std::atomic<std::uint64_t> m_done = 0;
    std::atomic<std::uint64_t> m_expected = 0;

    std::mutex m_mutex;
    std::vector<Stage> m_stages;
    std::size_t m_stagesBegun = 0;
    Clock::time_point m_started = Clock::now();
    Clock::time_point m_reported;
};

} // namespace gramscope::jobs
