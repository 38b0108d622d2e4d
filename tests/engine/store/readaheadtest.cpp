#include "engine/store/readahead.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class ReadAheadTest : public QObject
{
    Q_OBJECT

    /// After so many ticks with so many pages each.
    bool readsAheadAfter(int ticks, std::uint64_t pages)
    {
        while (--ticks > 0)
            m_judge.readsAheadAfter(pages);
        return m_judge.readsAheadAfter(pages);
    }

    store::ReadAheadGovernor::Judge m_judge;

private Q_SLOTS:
    void onlyALongScanTurnsItOnAndAPauseOffAgain()
    {
        for (int query = 0; query < 5; ++query) {
            QVERIFY(!readsAheadAfter(3, 900));
            QVERIFY(!readsAheadAfter(1, 0));
        }
        QVERIFY(!readsAheadAfter(100, 12)); // A spinning disk that seeks.
        QVERIFY(readsAheadAfter(10, 900));
        QVERIFY(readsAheadAfter(100, 3));
        QVERIFY(!readsAheadAfter(10, 0));
    }
};

GRAMSCOPE_TEST(ReadAheadTest)

} // namespace gramscope::test

#include "readaheadtest.moc"
