#include "tests/support/wordfixture.h"
#include "tests/ui/library/writegate.h"
#include "tests/ui/shell/windowdriver.h"
#include "ui/common/jobdialog.h"
#include "ui/tuning/tuningpane.h"

#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QRegularExpression>
#include <QSemaphore>
#include <QTextBrowser>

namespace gramscope::test {

class FirstRunTest : public QObject
{
    Q_OBJECT

    static void drop(WindowDriver &driver, const QString &path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent event({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &event);
    }

private Q_SLOTS:
    void aDroppedFolderIsBuiltAndSearchedInEveryPane()
    {
        const Folder folder;
        for (int number = 0; const std::string &tale : owlTales())
            folder.write(u"Tales/%1.txt"_s.arg(number++), tale);
        WindowDriver driver;
        QCOMPARE(driver.window.windowTitle(), u"Gramscope");
        drop(driver, folder.path("Tales"));

        driver.finishWizard();
        QTRY_COMPARE(driver.window.windowTitle(), u"Tales — Gramscope");
        driver.activate();

        driver.search(kinds::Substring, u"owl"_s);
        QCOMPARE(driver.column(2), (QStringList{u"owl"_s, u"owl"_s, u"Owl"_s}));
        QCOMPARE(driver.cell(0, 1), u"The old ");
        QVERIFY(driver.label(u"summary"_s).contains(QRegularExpression(uR"(^3 hits · [\d.]+ [µm]?s$)"_s)));
        driver.search(kinds::Lexicon, u"*ness"_s);
        QCOMPARE(driver.column(0), (QStringList{u"darkness"_s, u"Kindness"_s}));
        driver.search(kinds::Ngram, u"the * of the *"_s);
        QCOMPARE(driver.column(0), (QStringList{u"the darkness of the wood"_s, u"the mouse of the field"_s}));
        QVERIFY(driver.label(u"summary"_s).contains(u"minimum count 1"));
        QVERIFY(driver.label(u"summary"_s).contains(u"\nRead as: “the”, then any word, then “of”"));
        driver.search(kinds::Phrase, u"darkness of the wood"_s);
        QVERIFY(driver.label(u"summary"_s).startsWith(u"3 documents · 2 with the phrase"));
        driver.search(kinds::Phrase, u"+darkness -owl"_s);
        QCOMPARE(driver.table()->model()->rowCount(), 1);
        QCOMPARE(driver.cell(0, 0), u"2");
    }

    void aDroppedCorpusOpensAndIsThenRecent()
    {
        const CorpusFixture fixture(owlTales());
        WindowDriver driver;
        drop(driver, fixture.path);
        QTRY_COMPARE(driver.window.windowTitle(), u"corpus — Gramscope");
        driver.press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!driver.window.corpus());
        driver.click(u"recent"_s);
        QTRY_VERIFY(driver.window.corpus());
    }

    void aCorpusThatHasGoneIsExplainedInPlainText()
    {
        const Folder folder;
        WindowDriver driver;
        driver.window.start({folder.path("<b>gone.gramscope")});
        QTRY_VERIFY(driver.find<QMessageBox>());
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"<b>gone"));
        QCOMPARE(driver.find<QMessageBox>()->textFormat(), Qt::PlainText);
    }

    void everyExampleFindsSomething_data()
    {
        QTest::addColumn<bool>("isSample");
        QTest::newRow("the sample") << true;
        QTest::newRow("a few lines") << false;
    }

    void everyExampleFindsSomething()
    {
        QFETCH(const bool, isSample);
        const QString sample = QStringLiteral(GRAMSCOPE_SAMPLE);
        if (isSample && !corpus::isCorpus(sample))
            QSKIP("The sample was not built");
        const CorpusFixture fixture(owlTales());
        WindowDriver driver(isSample ? corpus::Corpus::open(sample) : fixture.corpus);
        for (int digit = Qt::Key_1; const query::Kind *kind : kinds::all()) {
            driver.press(digit++, Qt::ControlModifier);
            if (kind->fault(*driver.window.corpus()))
                continue;
            driver.press(Qt::Key_Escape);
            QTRY_VERIFY(driver.find(u"example"_s));
            const QList<QWidget *> examples = driver.pane()->findChildren<QWidget *>(u"example"_s);
            QVERIFY2(examples.size() >= (isSample ? 4 : 2), qPrintable(kind->name()));
            for (QWidget *example : examples) {
                QTest::mouseClick(example, Qt::LeftButton);
                driver.settle();
                QVERIFY(!driver.box()->text().isEmpty());
                QVERIFY2(driver.pane()->currentView()->hasAnswer(), qPrintable(driver.box()->text()));
                driver.press(Qt::Key_Escape);
            }
        }
    }

    void aMissingIndexIsExplainedAndBuiltOnRequest()
    {
        const CorpusFixture fixture(owlTales(), {}, {IndexKind::Lexicon});
        WindowDriver driver(fixture.corpus);
        QCOMPARE(driver.pane(), driver.window.workspace()->pane(kinds::Lexicon));
        driver.press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(driver.label(u"explanation"_s), fixture.corpus->fault(IndexKind::Substring)->message());
        driver.click(u"Build the index"_s);
        QTRY_VERIFY(driver.window.corpus()->has(IndexKind::Substring));
        driver.activate();
        driver.search(kinds::Substring, u"cat"_s);
        QCOMPARE(driver.table()->model()->rowCount(), 2);
    }

    void aCorpusOfFormat1IsUpgradedByOneClick()
    {
        const Folder folder;
        WindowDriver driver(corpus::Corpus::open(copyOfFormat1(folder)));
        driver.search(kinds::Lexicon, u"wren"_s);
        driver.clickTab(ui::ViewKind::Collocates);
        const QStringList collocates = driver.column(0);
        QVERIFY(!collocates.isEmpty());

        driver.click(u"upgrade"_s);
        QTRY_COMPARE(driver.window.corpus()->info().format, 2);
        driver.activate();
        driver.settle();
        QCOMPARE(driver.column(0), collocates);
        QVERIFY(!driver.find(u"upgrade"_s));
    }

    void whatFormat1CannotAnswerOffersTheUpgrade()
    {
        const Folder folder;
        const QString path = copyOfFormat1(folder);
        pretendOtherCutting(path);
        WindowDriver driver(corpus::Corpus::open(path));
        driver.search(kinds::Substring, u"the"_s);
        driver.clickTab(ui::ViewKind::Collocates);
        QVERIFY(driver.label(u"explanation"_s).contains(u"other words"));
        driver.click(u"Upgrade the corpus"_s);
        QTRY_VERIFY(driver.pane()->currentView()->hasAnswer());
    }

    void closingDuringWorkAsksFirst()
    {
        WindowDriver driver;
        const auto gate = std::make_shared<QSemaphore>();
        const QSemaphoreReleaser finishing(*gate);
        ui::JobDialog::run(
            &driver.window, {}, {}, [gate](jobs::Job &) { gate->acquire(); }, [] {});
        QVERIFY(!driver.window.close());
        auto *question = driver.find<QMessageBox>();
        QVERIFY(question);
        const auto answers = question->buttons();
        QTest::mouseClick(*std::ranges::find(answers, u"Stop and Quit"_s, &QAbstractButton::text),
                          Qt::LeftButton);
        QTRY_VERIFY(!driver.window.isVisible());
    }

    void quittingWhileSettingsAreAppliedAsksFirstAndLeavesNothing()
    {
        const CorpusFixture fixture(owlTales());
        std::optional<WindowDriver> driver(std::in_place, fixture.corpus);
        driver->press(Qt::Key_6, Qt::ControlModifier);
        driver->find<ui::TuningPane>()->tryOut(IndexKind::Lexicon, settingsOf({"lexicon.n=2"}));
        QTRY_VERIFY(!driver->window.workspace()->isWorking());
        const QStringList before = platform::folderEntries(fixture.path);

        WriteGate gate;
        QTest::mouseClick(driver->find(u"applyTrial"_s), Qt::LeftButton);
        QTRY_VERIFY(gate.isReached());
        QVERIFY(!driver->window.close());
        QVERIFY(driver->find<QMessageBox>());
        driver.reset();
        gate.letFinish();
        QCOMPARE(platform::folderEntries(fixture.path), before);
    }

    void helpHoldsTheGuideWithItsLinksAndPictures()
    {
        WindowDriver driver;
        driver.press(Qt::Key_F1);
        QVERIFY(driver.find<QTextBrowser>());
        QVERIFY(driver.find<QTextBrowser>()->toPlainText().contains(u"Concordance"));
        const QString guide = QString::fromUtf8(readFile(u":/manual/docs/guide.md"_s));
        int links = 0;
        for (const QRegularExpressionMatch &link :
             QRegularExpression(uR"(\]\(([^)#:]+)[)#])"_s).globalMatch(guide)) {
            QVERIFY2(QFile::exists(u":/manual/docs/"_s + link.captured(1)), qPrintable(link.captured(1)));
            ++links;
        }
        QVERIFY(links > 0);
    }
};

GRAMSCOPE_TEST(FirstRunTest)

} // namespace gramscope::test

#include "firstruntest.moc"
