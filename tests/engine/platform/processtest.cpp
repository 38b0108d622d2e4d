#include "engine/platform/process.h"
#include "tests/support/suite.h"

#include <csignal>

namespace gramscope::test {

class ProcessTest : public QObject
{
    Q_OBJECT

    static bool endsTheProcess(int signal)
    {
        struct sigaction action = {};
        sigaction(signal, nullptr, &action);
        return action.sa_handler == SIG_DFL;
    }

private Q_SLOTS:
    void theFirstInterruptAsksForAStopAndTheNextWouldEndTheProcess()
    {
        {
            const platform::InterruptCatcher catcher;
            QVERIFY(!platform::interruption().stop_requested());
            std::raise(SIGINT);
            QTRY_VERIFY(platform::interruption().stop_requested());
            QVERIFY(endsTheProcess(SIGINT));
            QVERIFY(!endsTheProcess(SIGTERM));
        }
        QVERIFY(endsTheProcess(SIGTERM));
    }
};

GRAMSCOPE_TEST(ProcessTest)

} // namespace gramscope::test

#include "processtest.moc"
