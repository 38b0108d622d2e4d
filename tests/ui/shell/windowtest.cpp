#include "engine/core/languages.h"
#include "engine/core/qstrings.h"
#include "engine/documents/collection.h"
#include "tests/ui/shell/windowdriver.h"
#include "ui/common/settingnames.h"
#include "ui/shell/corpusdesk.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QHeaderView>

namespace gramscope::test {

/// What holds in every pane and table.
class WindowTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_corpus{owlTales()};

private Q_SLOTS:
    void typedTextFollowsWhereItMakesSense()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.type(u"the wood"_s);
        driver.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(driver.column(0), QStringList{u"the wood"_s});
        driver.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(driver.box()->text(), u"");
        driver.type(u"*ness"_s);
        driver.press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(driver.box()->text(), u"the wood");
        driver.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(driver.box()->text(), u"*ness");
    }

    void columnsAreHiddenAndFieldsShownAndSortedOn()
    {
        const CorpusFixture fixture({"an owl", "the owl"}, {"input.name-pattern={number}.txt"});
        {
            WindowDriver driver(fixture.corpus);
            driver.type(u"owl"_s);
            driver.click(u"columns"_s);
            driver.chooseInPopup(u"number"_s);
            driver.click(u"columns"_s);
            driver.chooseInPopup(u"Document"_s);
            driver.clickTitle(5);
            driver.clickTitle(5);
            driver.window.close();
        }
        WindowDriver again(fixture.corpus, ui::SessionFile::load());
        QTRY_COMPARE(again.column(1), (QStringList{u"the "_s, u"an "_s}));
        QVERIFY(again.table()->isColumnHidden(0));
    }

    void aTitleIsDraggedAndStaysThereForTheNextQuery()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.search(kinds::Lexicon, u"*"_s);
        QHeaderView *titles = driver.table()->horizontalHeader();
        const QPoint from(titles->sectionViewportPosition(2) + titles->sectionSize(2) / 2, 8);
        QTest::mousePress(titles->viewport(), Qt::LeftButton, {}, from);
        for (const int x : {from.x() - 40, 10}) {
            QMouseEvent move(QEvent::MouseMove, QPoint(x, 8), titles->mapToGlobal(QPoint(x, 8)), Qt::NoButton,
                             Qt::LeftButton, {});
            QCoreApplication::sendEvent(titles->viewport(), &move);
        }
        QTest::mouseRelease(titles->viewport(), Qt::LeftButton, {}, {10, 8});
        driver.search(kinds::Lexicon, u"o*"_s);
        QCOMPARE(titles->logicalIndex(0), 2);
    }

    void aWorkbookHoldsTheRowsAsText()
    {
        const CorpusFixture fixture({"the owl <b>&amp; =SUM(A1)", "an owl again"});
        WindowDriver driver(fixture.corpus);
        driver.type(u"owl"_s);
        const QString path = fixture.folder.path("lines.xlsx");
        QVERIFY(driver.exportTo(path).startsWith("PK"));
        jobs::Job job;
        corpus::BuildRequest request{.path = fixture.folder.path("back.gramscope"), .inputs = {path}};
        request.settings.set("input.text-field", u"after"_s);
        const corpus::CorpusPtr back = corpus::build(request, job).corpus;
        QCOMPARE(back->info().documents, 2U);
        QCOMPARE(toQString(back->documents().text({})).trimmed(), u"<b>&amp; =SUM(A1)");
    }

    void theCountIsTheLastColumnToGo()
    {
        WindowDriver driver(m_corpus.corpus, {.sidePanel = ui::SidePanel::Insight});
        driver.window.resize(720, 640);
        driver.search(kinds::Lexicon, u"*"_s);
        const QHeaderView *titles = driver.table()->horizontalHeader();
        QVERIFY(!titles->isSectionHidden(1));
        QVERIFY(titles->length() <= driver.table()->viewport()->width());
    }

    void theReaderFollowsTheQuery()
    {
        WindowDriver driver(m_corpus.corpus);
        driver.type(u"owl"_s);
        driver.clickCell(0, 2, true);
        driver.search(kinds::Substring, u"the"_s);
        QTRY_COMPARE(driver.window.workspace()->reader()->reading().value().origin.search.text, "the");
    }

    void howLinesAreSortedGoesOnToTheNextCorpus()
    {
        const CorpusFixture next({"owl zero, owl alpha"});
        WindowDriver driver(m_corpus.corpus);
        driver.type(u"owl"_s);
        driver.clickTitle(3);
        driver.window.setCorpus(next.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        QVERIFY(driver.cell(0, 3).startsWith(u" alpha"));
    }

    void theLanguageChangesAtOnceWithItsNumbers()
    {
        const CorpusFixture fixture({QByteArray("owl ").repeated(1234).toStdString()});
        const auto restore = qScopeGuard([before = QLocale()] {
            installLanguage(u"en"_s);
            QLocale::setDefault(before);
        });
        WindowDriver driver(fixture.corpus);
        driver.window.resize(1024, 640);
        driver.type(u"owl"_s);
        driver.choose(u"Deutsch"_s);
        QTRY_VERIFY2(driver.label(u"summary"_s).startsWith(u"1.234 Treffer"),
                     qPrintable(driver.label(u"summary"_s)));
        QCOMPARE(driver.box()->text(), u"owl");
        QCOMPARE(driver.window.session().language, u"de");
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6, Qt::Key_1, Qt::Key_I,
                                  Qt::Key_2, Qt::Key_K, Qt::Key_G}) {
            driver.press(key, Qt::ControlModifier);
            QCOMPARE(driver.window.size(), QSize(1024, 640));
        }
    }

    void addingASourceAgainIsWarnedOf()
    {
        CorpusFixture fixture({"owl"});
        const QString more = fixture.writeInput({"cat"});
        WindowDriver driver(corpus::addDocuments(fixture.path, {more}, fixture.job).corpus);
        driver.choose(u"Add Documents…"_s);
        QVERIFY(!driver.find(u"repeats"_s));
        driver.click(u"folder"_s);
        driver.chooseFile(more);
        QTRY_VERIFY(driver.label(u"repeats"_s).contains(more));
    }

    void messagesNameSettingsAsTheWindowDoes()
    {
        QCOMPARE(ui::withSettingLabels(u"/a/input.columns.txt: name them in input.columns."_s),
                 u"/a/input.columns.txt: name them in “Columns of vertical text”.");
    }
};

GRAMSCOPE_TEST(WindowTest)

} // namespace gramscope::test

#include "windowtest.moc"
