#include "tests/ui/shell/windowdriver.h"
#include "ui/charts/chart.h"
#include "ui/charts/wordgraph.h"

#include <QApplication>
#include <QClipboard>
#include <QTreeWidget>

namespace gramscope::test {

/// What lessons in corpus linguistics ask for, done as someone would who has never seen the window.
class LessonsTest : public QObject
{
    Q_OBJECT

    using View = ui::ViewKind;

    const CorpusFixture m_tales{{
        "Then the other cat looked slowly at the mouse. She wears a hat, and he is wearing the coat.",
        "They don't wear red. Behind Paris, behind Paris, behind Paris: looking sadly behind them, the cat "
        "sat.",
        "A cat sat. A cat sat. A cat ran. A cat sat by a very old and tall green tree with a mouse.",
    }};
    Folder m_folder;

    static void open(WindowDriver &driver, const corpus::CorpusPtr &corpus)
    {
        driver.window.start({corpus->path()});
        QTRY_VERIFY(driver.window.corpus());
        driver.settle();
    }

    static void build(WindowDriver &driver, const QStringList &inputs)
    {
        driver.window.start(inputs);
        driver.finishWizard();
    }

    void buildSpeeches(WindowDriver &driver)
    {
        m_folder.write("speeches/1801-Wren.txt", "liberty and law, liberty and land, liberty and love");
        m_folder.write("speeches/1901-Lark.txt", "our freedom and our liberty stand");
        m_folder.write("speeches/1951-Swift.txt", "our freedom grows, our freedom stays, our freedom sings");
        build(driver, {m_folder.path("speeches")});
    }

private Q_SLOTS:
    void twoFoldersAreHeldAgainstEachOther()
    {
        m_folder.write("good/a.txt", "a superb film, a superb cast, superb");
        m_folder.write("bad/b.txt", "a dreary film, a dreary cast, dreary");
        WindowDriver driver;
        build(driver, {m_folder.path("good"), m_folder.path("bad")});
        auto *fields = driver.find<QTreeWidget>(u"fields"_s);
        QTRY_VERIFY(fields->topLevelItemCount() > 0);
        const QRect good = fields->visualItemRect(fields->topLevelItem(0)->child(1));
        QTest::mouseClick(fields->viewport(), Qt::LeftButton, {}, {good.left() + 8, good.center().y()});
        driver.press(Qt::Key_K, Qt::ControlModifier);
        QTRY_COMPARE(driver.column(0), QStringList{u"superb"_s});
        driver.click(u"Swap"_s);
        QCOMPARE(driver.column(0), QStringList{u"dreary"_s});
    }

    void keywordsComeFromAReferenceCorpusOrAWordList()
    {
        const CorpusFixture reference({"dog dog dog dog dog dog dog dog a a a a a a the the the the"});
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.press(Qt::Key_K, Qt::ControlModifier);
        driver.click(u"Another corpus…"_s);
        driver.chooseFile(reference.path);
        QTRY_COMPARE(driver.cell(0, 0), u"cat");
        driver.click(u"Negative"_s);
        QCOMPARE(driver.cell(0, 0), u"dog");

        driver.activate();
        driver.find(u"against"_s)->setFocus();
        driver.press(Qt::Key_Down);
        driver.chooseFile(m_folder.write(
            "list.txt", "#Word Types: 2\n#Word Tokens: 90\n#Search Hits: 0\n1\t80\thorse\t\n2\t10\tthe\t\n"));
        QTRY_COMPARE(driver.cell(0, 0), u"horse");
    }

    void twoWordsAreChartedByYearAndAPeakLeadsToItsLines()
    {
        WindowDriver driver;
        buildSpeeches(driver);
        driver.type(u"freedom"_s);
        driver.clickTab(View::Frequency);
        driver.enter(u"alongside"_s, u"liberty"_s);
        QTRY_COMPARE(driver.find<ui::Chart>(u"chart"_s)->plot().series.size(), 2U);
        const ui::Plot::Series freedom = driver.find<ui::Chart>(u"chart"_s)->plot().series.front();
        QCOMPARE(qRound(freedom.points.back().y), 333'333);
        driver.clickCell(int(driver.table()->rows()->total()) - 1, 0, true);
        QTRY_COMPARE(driver.column(2), QStringList(3, u"freedom"_s));
    }

    void allListsOfASubcorpusAgree()
    {
        WindowDriver driver;
        buildSpeeches(driver);
        driver.enter(u"filter"_s, u"year=1900.."_s);
        driver.search(kinds::Lexicon, u"l*"_s);
        QCOMPARE(driver.column(1), QStringList{u"1"_s});
        driver.search(kinds::Ngram, u"our *"_s);
        QTRY_COMPARE(driver.column(1), (QStringList{u"4"_s, u"1"_s}));
        driver.search(kinds::Lexicon, u"our"_s);
        QTRY_COMPARE(driver.table()->rows()->total(), 5U);
        driver.clickTab(View::Collocates);
        QVERIFY2(driver.label(u"summary"_s).contains(u"5 hits"), qPrintable(driver.label(u"summary"_s)));
    }

    void documentsAreSortedByLengthAndOpened()
    {
        WindowDriver driver;
        buildSpeeches(driver);
        QCOMPARE(driver.column(1), (QStringList{u"9"_s, u"6"_s, u"9"_s}));
        driver.clickTitle(1);
        driver.clickTitle(1);
        QCOMPARE(driver.cell(0, 0), u"1901-Lark");
        driver.clickCell(0, 0, true);
        QTRY_COMPARE(driver.find<ui::TextView>()->toPlainText().trimmed(),
                     u"our freedom and our liberty stand");
    }

    void stopWordsAreHiddenAndTheGraphLeadsOn()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.type(u"cat"_s);
        QVERIFY(!driver.find(u"stopWords"_s));
        driver.clickTab(View::Collocates);
        QVERIFY(driver.column(0).contains(u"a", Qt::CaseInsensitive));
        driver.clickMenuButton(u"stopWords"_s, u"Hide function words > English"_s);
        QTRY_VERIFY(!driver.column(0).contains(u"a", Qt::CaseInsensitive));
        driver.clickMenuButton(u"stopWords"_s, u"Show all words"_s);
        QTRY_VERIFY(driver.column(0).contains(u"a", Qt::CaseInsensitive));
        driver.clickMenuButton(u"stopWords"_s, u"Hide those in a file…"_s);
        driver.chooseFile(m_folder.write("stop.txt", "a\nthe\ncat\nran\n"));
        QTRY_VERIFY(!driver.column(0).contains(u"a", Qt::CaseInsensitive));
        driver.click(u"Graph"_s);
        const QString first = driver.cell(0, 0);
        auto *graph = driver.find<ui::WordGraph>();
        QWidget *canvas = graph->childAt(graph->placeOf(0));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, canvas->mapFrom(graph, graph->placeOf(0)));
        QTRY_COMPARE(driver.box()->text(), first);
    }

    void theFirstWordGivesItsLines()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        QCOMPARE(driver.cell(0, 0).toLower(), u"a");
        driver.type(u"the"_s);
        QCOMPARE(driver.column(2), QStringList(4, u"the"_s));
    }

    void barsAndApostrophesGiveWhatWasMeant()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.type(u"she|he"_s);
        QCOMPARE(driver.column(2), (QStringList{u"She"_s, u"he"_s}));
        driver.search(kinds::Lexicon, u"wear|wears|wearing"_s);
        QCOMPARE(driver.column(2), (QStringList{u"wears"_s, u"wearing"_s, u"wear"_s}));
        driver.search(kinds::Lexicon, u"don't"_s);
        QCOMPARE(driver.column(2), QStringList{u"don't"_s});
    }

    void threeWordsAreFoundNearEachOther()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.search(kinds::Phrase, u"mouse cat slowly"_s);
        driver.pick(u"distance"_s, u"Within 10 words"_s);
        QCOMPARE(driver.column(0), QStringList{u"00"_s});
        driver.search(kinds::Phrase, u"mouse ran cat"_s);
        QCOMPARE(driver.table()->rows()->total(), 0U);
    }

    void patternsAndCaseNeedNoSettings()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.search(kinds::Ngram, u"look* *ly"_s);
        QCOMPARE(driver.column(0), (QStringList{u"looked slowly"_s, u"looking sadly"_s}));
        driver.search(kinds::Lexicon, u"behind"_s);
        driver.clickTab(View::Collocates);
        driver.click(u"Keep case"_s);
        QVERIFY(driver.column(0).contains(u"Paris"));
    }

    void titlesSortEitherWay()
    {
        WindowDriver driver;
        open(driver, m_tales.corpus);
        driver.clickTitle(0);
        QCOMPARE(driver.cell(0, 0).toLower(), u"a");
        driver.clickTitle(0);
        QCOMPARE(driver.cell(0, 0), u"with");

        driver.search(kinds::Lexicon, u"cat"_s);
        driver.clickTab(View::Collocates);
        const std::vector<ui::ResultColumn> &columns = driver.table()->rows()->columns();
        const int count =
            int(std::ranges::find(columns, u"count"_s, &ui::ResultColumn::key) - columns.begin());
        driver.clickTitle(count);
        const QStringList counts = driver.column(count);
        QVERIFY(counts.size() > 2);
        QVERIFY(
            std::ranges::is_sorted(counts, std::greater(), [](const QString &text) { return text.toInt(); }));
        driver.clickTitle(count);
        QCOMPARE(driver.cell(0, count), counts.back());

        driver.press(Qt::Key_G, Qt::ControlModifier);
        driver.clickTitle(0);
        driver.clickTitle(0);
        QCOMPARE(driver.column(0), (QStringList{u"02"_s, u"01"_s, u"00"_s}));
    }

    void pastedTextIsSearchedAndSavedAligned()
    {
        WindowDriver driver;
        QApplication::clipboard()->setText(u"An owl woke.\nThe very old owl slept."_s);
        driver.click(u"Paste text…"_s);
        driver.click(u"searchPasted"_s);
        QTRY_VERIFY(driver.window.corpus());
        driver.activate();
        driver.type(u"owl"_s);
        const QStringList lines =
            QString::fromUtf8(driver.exportTo(m_folder.path("lines.txt"))).split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 3);
        QCOMPARE(lines[1].indexOf(u"owl"), lines[0].indexOf(u"match"));
        QCOMPARE(lines[2].lastIndexOf(u"owl"), lines[0].indexOf(u"match"));
    }

    void settingsGoToAColleagueAndToAnotherCorpus()
    {
        const CorpusFixture first({"well-read"}, {"text.tokenizer=whitespace"});
        const CorpusFixture second({"owl, owl."});
        const QString file = m_folder.path("ours.json");
        WindowDriver driver(first.corpus);
        driver.choose(u"Settings and Sources…"_s);
        QVERIFY(driver.find(u"text.tokenizer"_s) && !driver.find(u"text.hyphen"_s));
        driver.clickMenuButton(u"sameSettings"_s, u"Save as a File…"_s);
        driver.chooseFile(file);
        QTRY_VERIFY(QFile::exists(file));

        WindowDriver colleague(second.corpus);
        colleague.choose(u"Settings and Sources…"_s);
        colleague.clickMenuButton(u"sameSettings"_s, u"Take from a File…"_s);
        colleague.chooseFile(file);
        QTRY_VERIFY(!colleague.find(u"text.hyphen"_s));
        colleague.click(u"read"_s);
        QTRY_COMPARE(colleague.window.corpus()->info().distinctWords, 2U);

        WindowDriver another;
        another.window.start({m_folder.write("more.txt", "cat, cat.")});
        another.clickMenuButton(u"sameSettings"_s, u"Take from a Corpus…"_s);
        another.chooseFile(first.path);
        another.finishWizard();
        QCOMPARE(another.window.corpus()->info().distinctWords, 2U);
    }
};

GRAMSCOPE_TEST(LessonsTest)

} // namespace gramscope::test

#include "lessonstest.moc"
