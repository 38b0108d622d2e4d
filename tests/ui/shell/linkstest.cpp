#include "tests/ui/shell/windowdriver.h"
#include "ui/table/stripplot.h"

namespace gramscope::test {

class LinksTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_tales{owlTales()};

private Q_SLOTS:
    void aWordLeadsToItsLinesAndBackAndForwardRetraceTheWay()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"*ness"_s);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.column(2), QStringList{u"Kindness"_s});
        driver.click(u"focus"_s);
        QCOMPARE(driver.table()->model()->rowCount(), 4);

        driver.press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(driver.column(2), QStringList{u"Kindness"_s});
        driver.press(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(driver.pane()->place().view, ui::ViewKind::List);
        QCOMPARE(driver.table()->selectedNumber(), 1U);
        driver.click(u"forward"_s);
        QCOMPARE(driver.column(2), QStringList{u"Kindness"_s});
    }

    void aWordLeadsToItsNgramsAndTheseToTheirLines()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"cat"_s);
        driver.clickCell(0, 0);
        driver.click(u"ngrams"_s);
        QCOMPARE(driver.pane(), driver.window.workspace()->pane(kinds::Ngram));
        const auto row = int(driver.column(0).indexOf(u"the cat"));
        QVERIFY(row >= 0);
        driver.clickCell(row, 0, true);
        QCOMPARE(driver.column(2), (QStringList{u"The cat"_s, u"the cat"_s}));
    }

    void aCollocateLeadsToTheLinesWhereBothStand()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"darkness"_s);
        driver.clickCell(0, 0);
        driver.click(u"collocates"_s);
        driver.enter(u"left"_s, u"1"_s);
        driver.enter(u"right"_s, u"0"_s);
        driver.enter(u"minCount"_s, u"1"_s);
        QCOMPARE(driver.column(0), (QStringList{u"and"_s, u"the"_s}));
        QCOMPARE(driver.column(1), (QStringList{u"12.68"_s, u"12.30"_s})); // 14 + log2(2/5), 14 + log2(4/13)

        driver.find(u"measure"_s)->setFocus();
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.cell(0, 1), u"2.62"); // log2(1 / (3 · 2 / 37))
        driver.clickCell(0, 0, true);
        QCOMPARE(driver.column(1), QStringList{u"Kindness and "_s});
    }

    void aClickOnThePlotGoesToThatPlace()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Phrase, u"slept"_s);
        driver.clickTab(ui::ViewKind::Dispersion);
        QCOMPARE(driver.column(0), (QStringList{u"00"_s, u"02"_s}));

        auto *plot = driver.find<ui::StripPlot>();
        QTest::mouseClick(plot, Qt::LeftButton, {}, {plot->width() - 5, plot->height() / 2});
        QTRY_COMPARE(driver.label(u"documentName"_s), u"02.txt");
        driver.clickCell(0, 3);
        QTRY_COMPARE(driver.label(u"documentName"_s), u"00.txt");
        plot->setFocus();
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_Return);
        QTRY_COMPARE(driver.label(u"documentName"_s), u"02.txt");
    }

    void backReturnsToAQueryThatWasTypedOver()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        driver.press(Qt::Key_Return);
        driver.search(kinds::Substring, u"cat"_s);
        driver.click(u"back"_s);
        QCOMPARE(driver.box()->text(), u"owl");
        QCOMPARE(driver.table()->model()->rowCount(), 3);
    }

    void collocatesKeepTheirCaseOnRequest()
    {
        const CorpusFixture fixture({"Red owl, red owl, Red owl, red owl, Red owl, red owl, red owl"});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Lexicon, u"owl"_s);
        driver.clickTab(ui::ViewKind::Collocates);
        driver.enter(u"right"_s, u"0"_s);
        driver.enter(u"left"_s, u"1"_s);
        QCOMPARE(driver.column(0), QStringList{u"red"_s});
        driver.click(u"keepCase"_s);
        QCOMPARE(driver.column(0), (QStringList{u"red"_s, u"Red"_s}));
        driver.clickCell(1, 0, true);
        QCOMPARE(driver.table()->model()->rowCount(), 3);
    }

    void theGraphOfCollocatesIsWalkedByKeys()
    {
        const CorpusFixture fixture({"red owl", "red owl", "red owl"});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Lexicon, u"owl"_s);
        driver.clickTab(ui::ViewKind::Collocates);
        QCOMPARE(driver.cell(0, 0), u"red");
        driver.click(u"graph"_s);
        driver.find(u"graphCanvas"_s)->setFocus();
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.cell(0, 0), u"owl");
    }

    void theLastOfManyCollocatesIsReached()
    {
        std::string text;
        for (int word = 1000; word < 4000; ++word)
            text.append("owl w").append(std::to_string(word)) += ' ';
        const CorpusFixture fixture({text});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Lexicon, u"owl"_s);
        driver.clickTab(ui::ViewKind::Collocates);
        driver.enter(u"left"_s, u"0"_s);
        driver.enter(u"right"_s, u"1"_s);
        driver.enter(u"minCount"_s, u"1"_s);
        QCOMPARE(driver.table()->rows()->total(), 3000U);
        driver.table()->setFocus();
        driver.press(Qt::Key_End, Qt::ControlModifier);
        QTRY_VERIFY(driver.table()->selectedRow());
        QCOMPARE(driver.table()->selectedRow()->cells[0].text, u"w3999");
    }
};

GRAMSCOPE_TEST(LinksTest)

} // namespace gramscope::test

#include "linkstest.moc"
