#include "tests/ui/shell/windowdriver.h"
#include "ui/models/concordancerows.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QJsonDocument>
#include <QJsonObject>

namespace gramscope::test {

class ConcordanceTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_tales{owlTales()};

    static int leftEdge(const WindowDriver &driver, int column)
    {
        return driver.table()->columnViewportPosition(column);
    }

private Q_SLOTS:
    void linesSortOnColouredWords()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        driver.clickTitle(ui::BeforeColumn);
        QCOMPARE(driver.column(ui::DocumentColumn), (QStringList{u"01"_s, u"00"_s, u"00"_s}));
        const ui::ResultCell before = driver.table()->rows()->rowAt(0)->cells[ui::BeforeColumn];
        const auto first =
            std::ranges::find(before.marks, ui::colourOfSortKey(0), &ui::ResultCell::Mark::colour);
        QVERIFY(first != before.marks.end());
        QCOMPARE(before.text.mid(first->start, first->length), u"grey");

        driver.find(u"key1"_s)->setFocus();
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.find<QComboBox>(u"key1"_s)->currentText(), u"1 after");
        QVERIFY(driver.cell(0, ui::AfterColumn).startsWith(u" ate"));
        QVERIFY(driver.cell(2, ui::AfterColumn).startsWith(u" slept"));
    }

    void contextFilterAndSampleNarrowTheLines()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"the"_s);
        driver.enter(u"context"_s, u"5"_s);
        QCOMPARE(driver.cell(0, ui::AfterColumn), u" old ");

        driver.enter(u"sample"_s, u"4"_s);
        QVERIFY(driver.label(u"summary"_s).startsWith(u"4 hits out of 10"));
        const QStringList drawn = driver.column(ui::AfterColumn);
        driver.enter(u"seed"_s, u"2"_s);
        QVERIFY(driver.column(ui::AfterColumn) != drawn);
        driver.enter(u"seed"_s, u"1"_s);
        QCOMPARE(driver.column(ui::AfterColumn), drawn);

        driver.enter(u"filter"_s, u"01"_s);
        QCOMPARE(driver.column(ui::DocumentColumn), QStringList(3, u"01"_s));
    }

    void arabicHasBeforeOnTheRightAndChineseGainsNoSpaces()
    {
        const CorpusFixture fixture({"يولد جميع الناس أحرارا", "人人生而自由，在尊严上平等。"});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"الناس"_s);
        QCOMPARE(driver.cell(0, ui::BeforeColumn), u"يولد جميع ");
        QVERIFY(leftEdge(driver, ui::BeforeColumn) > leftEdge(driver, ui::AfterColumn));

        driver.search(kinds::Lexicon, u"自由"_s);
        driver.clickCell(0, 0, true);
        QCOMPARE(driver.cell(0, 1) + driver.cell(0, 2) + driver.cell(0, 3), u"人人生而自由，在尊严上平等。");
        QVERIFY(leftEdge(driver, ui::BeforeColumn) < leftEdge(driver, ui::AfterColumn));
    }

    void exportHasEveryRowInTheOrderAndContextOnScreen()
    {
        std::string text;
        for (int number = 2999; number >= 0; --number)
            text += "owl w" + std::to_string(10'000 + number) + " and so on. ";
        const CorpusFixture fixture({text});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        QCOMPARE(driver.table()->model()->rowCount(), 3000);
        driver.clickTitle(ui::AfterColumn);
        driver.enter(u"context"_s, u"7"_s);

        const QByteArrayList csv = driver.exportTo(fixture.folder.path("lines.csv")).split('\n');
        QCOMPARE(csv.size(), 3002);
        QCOMPARE(csv[0], "\xef\xbb\xbf"
                         "document,before,match,after\r");
        QCOMPARE(csv[1], "00.txt,so on. ,owl, w10000\r");
        QCOMPARE(csv[3000], "00.txt,,owl, w12999\r");
        QVERIFY(driver.exportTo(fixture.folder.path("lines.tsv")).contains("\towl\t w12999"));

        driver.search(kinds::Ngram, u"owl *"_s);
        const QByteArrayList lines = driver.exportTo(fixture.folder.path("grams.jsonl")).split('\n');
        QCOMPARE(lines.size(), 3001);
        QCOMPARE(QJsonDocument::fromJson(lines[0])[u"words"][0].toString(), u"owl");
        QCOMPARE(QJsonDocument::fromJson(lines[2999])[u"count"].toInt(), 1);
    }

    void copiedCellsStayText()
    {
        const CorpusFixture fixture({"=1+1 owl <b>x</b>", "an owl"});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        QCOMPARE(driver.cell(0, ui::AfterColumn), u" <b>x</b>");
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_A, Qt::ControlModifier);
        driver.press(Qt::Key_C, Qt::ControlModifier);
        QTRY_COMPARE(QApplication::clipboard()->text().remove(u'\r'),
                     u"00.txt\t'=1+1 \towl\t <b>x</b>\n01.txt\tan \towl\t\n");
    }
};

GRAMSCOPE_TEST(ConcordanceTest)

} // namespace gramscope::test

#include "concordancetest.moc"
