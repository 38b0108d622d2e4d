#include "engine/corpus/metadata.h"
#include "tests/ui/shell/windowdriver.h"

#include <QLineEdit>

namespace gramscope::test {

class ScopeTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_corpus{{"owl owl owl owl and cat", "fox fox fox and cat", "fox and an owl"}};

    static void chooseDocuments(WindowDriver &driver, const QString &filter)
    {
        driver.press(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
        driver.type(filter);
    }

private Q_SLOTS:
    void oneChoiceHoldsForEveryPane()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        QCOMPARE(driver.table()->rows()->total(), 5U);
        chooseDocuments(driver, u"-00.txt"_s);
        QTRY_COMPARE(driver.table()->rows()->total(), 1U);
        driver.search(kinds::Lexicon, u"*o*"_s);
        QCOMPARE(driver.column(0), (QStringList{u"fox"_s, u"owl"_s}));
        QCOMPARE(driver.column(1), (QStringList{u"4"_s, u"1"_s}));

        chooseDocuments(driver, u"yaer=1"_s);
        QTRY_VERIFY(driver.find(u"scopeFault"_s) && driver.label(u"scopeFault"_s).contains(u"source"));
    }

    void aChoiceIsSavedWithTheCorpusAndForgotten()
    {
        const CorpusFixture fixture({"owl", "fox"});
        const auto saved = [&] { return corpus::savedSubcorpora(*corpus::Corpus::open(fixture.path)); };
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Lexicon, u"*"_s);
        chooseDocuments(driver, u"01.txt"_s);
        QTRY_COMPARE(driver.column(0), QStringList{u"fox"_s});
        driver.clickMenuButton(u"savedSubcorpora"_s, u"Save this choice…"_s);
        driver.answer(u"foxes"_s);
        QTRY_COMPARE(driver.find<QLineEdit>(u"filter"_s)->text(), u"@foxes");
        QCOMPARE(saved().value(u"foxes"_s), u"01.txt");

        driver.clickMenuButton(u"savedSubcorpora"_s, u"Forget “foxes”"_s);
        QTRY_COMPARE(driver.find<QLineEdit>(u"filter"_s)->text(), u"01.txt");
        QVERIFY(saved().isEmpty());
    }

    void yearsComeFromATableAndAreChosenWithSliders()
    {
        const CorpusFixture fixture(std::vector<std::string>(15, "owl"));
        QByteArray table = "name,year\n";
        for (int number = 0; number < 15; ++number)
            table += QString::asprintf("%02d.txt,%d\n", number, 1900 + number).toLatin1();
        WindowDriver driver(fixture.corpus);
        driver.choose(u"Fields from a Table…"_s);
        driver.chooseFile(fixture.folder.write("years.csv", table));
        QTRY_VERIFY(driver.window.corpus() != fixture.corpus);
        driver.activate();
        driver.press(Qt::Key_G, Qt::ControlModifier);
        QTRY_VERIFY(driver.find(u"year.from"_s));
        QTest::keyClick(driver.find(u"year.from"_s), Qt::Key_Right);
        QTest::keyClick(driver.find(u"year.to"_s), Qt::Key_Left);
        QTRY_COMPARE(driver.find<QLineEdit>(u"filter"_s)->text(), u"year=1901..1913");
    }

    void keywordsSwapAndLeadToTheirLines()
    {
        WindowDriver driver(m_corpus.corpus);
        chooseDocuments(driver, u"00.txt"_s);
        driver.press(Qt::Key_K, Qt::ControlModifier);
        QTRY_COMPARE(driver.column(0), QStringList{u"owl"_s});
        driver.click(u"swap"_s);
        QCOMPARE(driver.column(0), QStringList{u"fox"_s});
        driver.clickCell(0, 0, true);
        QTRY_COMPARE(driver.column(2), QStringList(4, u"fox"_s));
        driver.press(Qt::Key_Left, Qt::AltModifier);
        QTRY_COMPARE(driver.column(0), QStringList{u"fox"_s});
        QCOMPARE(driver.find<QLineEdit>(u"filter"_s)->text(), u"00.txt");
    }

    void aPartOfTheFrequenciesLeadsToItsLines()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Lexicon, u"owl"_s);
        driver.clickTab(ui::ViewKind::Frequency);
        QCOMPARE(driver.column(1), (QStringList{u"4"_s, u"0"_s, u"1"_s}));
        driver.clickCell(0, 0, true);
        QTRY_COMPARE(driver.column(2), QStringList(4, u"owl"_s));
    }

    void theOverviewSortsDocumentsAndOpensThem()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.press(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(driver.column(1), (QStringList{u"6"_s, u"5"_s, u"4"_s}));
        driver.clickTitle(2);
        QCOMPARE(driver.column(2), (QStringList{u"4"_s, u"3"_s, u"3"_s}));
        driver.clickCell(0, 0, true);
        QTRY_VERIFY(driver.find(u"metadata"_s) && driver.label(u"metadata"_s).startsWith(u"folder: "));
        QTRY_COMPARE(driver.find<ui::TextView>()->toPlainText().trimmed(), u"fox and an owl");
    }
};

GRAMSCOPE_TEST(ScopeTest)

} // namespace gramscope::test

#include "scopetest.moc"
