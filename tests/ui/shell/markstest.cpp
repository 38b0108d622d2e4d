#include "tests/ui/shell/windowdriver.h"

#include <QComboBox>
#include <QMessageBox>

namespace gramscope::test {

class MarksTest : public QObject
{
    Q_OBJECT

    static constexpr int Marks = 4;

    static void markOwls(WindowDriver &driver)
    {
        driver.search(kinds::Substring, u"owl"_s);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_A);
        driver.press(Qt::Key_Delete);
    }

private Q_SLOTS:
    void oneKeyMarksALineAndMarksAreCountedFilteredAndExported()
    {
        const CorpusFixture fixture(owlTales());
        WindowDriver driver(fixture.corpus);
        markOwls(driver);
        driver.press(Qt::Key_A);
        QCOMPARE(driver.column(Marks), (QStringList{u"a"_s, ui::StruckOut, u"a"_s}));
        QVERIFY(driver.table()->columnWidth(Marks)
                > driver.table()->fontMetrics().horizontalAdvance(u"Mark"_s));
        QTRY_VERIFY(driver.find<QComboBox>(u"marked"_s)->findText(u"a (2)"_s) > 0);
        driver.pick(u"marked"_s, u"Not struck out"_s);
        QCOMPARE(driver.column(2), (QStringList{u"owl"_s, u"Owl"_s}));

        const QString path = fixture.folder.path("marked.tsv");
        const QList<QByteArray> lines = driver.exportTo(path, true).trimmed().split('\n');
        QCOMPARE(lines.size(), 3);
        QVERIFY(lines[0].endsWith("\tmark") && lines[2].endsWith("\ta"));
        const QByteArray about = readFile(path + u".about.txt"_s);
        QVERIFY2(about.contains("Query: owl") && about.contains("Marks: Not struck out"), about.constData());

        driver.search(kinds::Substring, u"old owl"_s);
        QCOMPARE(driver.column(Marks), QStringList{QString()});
    }

    void marksSurviveARestartAndOtherDocuments()
    {
        CorpusFixture fixture({"no bird", "one owl, two owls"});
        {
            WindowDriver before(fixture.corpus);
            markOwls(before);
            before.window.close();
        }
        corpus::addDocuments(fixture.path, {fixture.writeInput({"a third owl"})}, fixture.job);
        const corpus::CorpusPtr changed =
            corpus::removeDocuments(*corpus::Corpus::open(fixture.path), {DocumentId{0}}, fixture.job);
        WindowDriver after(changed, ui::SessionFile::load());
        QTRY_COMPARE(after.column(Marks), (QStringList{u"a"_s, ui::StruckOut, QString()}));
        QCOMPARE(after.pane()->searchBar()->lists().saved, QStringList{u"owl"_s});
    }

    void forgettingAMarkedQueryAsksFirst()
    {
        const CorpusFixture fixture(owlTales());
        WindowDriver driver(fixture.corpus);
        markOwls(driver);
        driver.press(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(driver.find<QMessageBox>());
        QCOMPARE(driver.cell(0, Marks), u"a");
        driver.click(u"Forget"_s);
        QTRY_COMPARE(driver.column(Marks), QStringList(3));
    }

    void manyLinesAreMarkedAtOnce()
    {
        const CorpusFixture fixture({QByteArray("owl ").repeated(300).toStdString()});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        QTRY_VERIFY(driver.pane()->currentView()->hasAnswer());
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.press(Qt::Key_7);
        QTRY_VERIFY(driver.find(u"marked"_s)
                    && driver.find<QComboBox>(u"marked"_s)->findText(u"7 (300)"_s) > 0);
    }
};

GRAMSCOPE_TEST(MarksTest)

} // namespace gramscope::test

#include "markstest.moc"
