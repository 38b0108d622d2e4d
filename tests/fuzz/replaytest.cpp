#include "tests/fuzz/targets.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace gramscope::test {

/// The fuzzers' seeds, and every input with which one has found a fault.
class ReplayTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void isAnsweredOrRefused_data()
    {
        QTest::addColumn<QString>("path");
        for (const auto &[name, target] : fuzzTargets()) {
            const QDir folder(QStringLiteral(GRAMSCOPE_FUZZ_INPUTS "/") + QString::fromStdString(name));
            QVERIFY(!folder.isEmpty());
            for (const QString &file : folder.entryList(QDir::Files))
                QTest::addRow("%s/%s", name.c_str(), qPrintable(file)) << folder.filePath(file);
        }
    }

    void isAnsweredOrRefused()
    {
        QFETCH(QString, path);
        const FuzzTarget target = fuzzTargets().at(QFileInfo(path).dir().dirName().toStdString());
        QVERIFY_THROWS_NO_EXCEPTION(target(readFile(path).toStdString()));
    }
};

GRAMSCOPE_TEST(ReplayTest)

} // namespace gramscope::test

#include "replaytest.moc"
