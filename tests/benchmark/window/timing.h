#pragma once

#include "ui/models/rowsource.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

#include <cstdio>

/// Waiting for the window, timing it, and printing a task's row of figures.
namespace gramscope::timing {

inline constexpr double LongestWaitForTotal = 1000; ///< Then the next key is struck.

inline double millisecondsOf(const ui::Stopwatch &watch)
{
    return watch.micros() / 1000;
}

/// The longest time for which a timer that is always due went unserved.
class StallMeter
{
public:
    StallMeter()
    {
        m_timer.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_timer, &QTimer::timeout, [this] { tick(); });
        m_timer.start(1);
    }

    double longest()
    {
        tick();
        return m_longest;
    }

private:
    void tick() { m_longest = std::max(m_longest, millisecondsOf(std::exchange(m_sinceTick, {}))); }

    QTimer m_timer;
    ui::Stopwatch m_sinceTick;
    double m_longest = 0;
};

inline void idle(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

inline void waitUntil(const std::function<bool()> &condition)
{
    while (!condition())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

inline void report(const QString &task, std::vector<double> times, StallMeter &stalls,
                   std::optional<double> slowestTotal = {})
{
    std::ranges::sort(times);
    const QString total = !slowestTotal ? QString()
                          : *slowestTotal > LongestWaitForTotal
                              ? QStringLiteral("over %1").arg(LongestWaitForTotal)
                              : QString::number(*slowestTotal, 'f', 0);
    std::printf("| %s | %zu | %.0f | %.0f | %.0f | %s | %.0f |\n", qPrintable(task), times.size(),
                times[times.size() / 2], times[times.size() * 95 / 100], times.back(), qPrintable(total),
                stalls.longest());
    std::fflush(stdout);
}

} // namespace gramscope::timing
