#pragma once

#include "engine/jobs/runner.h"
#include "engine/platform/files.h"

#include <QSemaphore>

#include <atomic>

namespace gramscope::test {

/// Holds background work at its first write to a corpus, so that a test can act while it runs.
class WriteGate
{
public:
    WriteGate()
    {
        jobs::Runner::waitForAll();
        platform::setFaultInjector([this](platform::Operation operation, const QString &) {
            if (operation == platform::Operation::Write && !m_reached.exchange(true))
                m_passage.acquire();
            return 0;
        });
    }

    ~WriteGate()
    {
        letFinish();
        platform::setFaultInjector({});
    }
    Q_DISABLE_COPY_MOVE(WriteGate)

    bool isReached() const { return m_reached; }

    /// Lets the work go on, and waits for its end.
    void letFinish()
    {
        m_passage.release();
        jobs::Runner::waitForAll();
    }

private:
    QSemaphore m_passage;
    std::atomic<bool> m_reached = false;
};

} // namespace gramscope::test
