#include "tests/ui/shell/windowdriver.h"
#include "ui/common/theme.h"

#include <QApplication>
#include <QComboBox>

namespace gramscope::test {

class PanesTest : public QObject
{
    Q_OBJECT

    const CorpusFixture m_tales{owlTales()};

    static QStringList markedIn(const ui::ResultCell &cell)
    {
        QStringList marked;
        for (const ui::ResultCell::Mark &mark : cell.marks)
            marked << cell.text.mid(mark.start, mark.length);
        return marked;
    }

private Q_SLOTS:
    void anEmptyBoxShowsTheFrequencyList()
    {
        WindowDriver driver(m_tales.corpus);
        driver.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(driver.cell(0, 0), u"the");
        QCOMPARE(driver.cell(0, 1), u"10");
        QCOMPARE(driver.cell(0, 2), u"270,270.27"); // Of 37 words.
        QCOMPARE(driver.cell(0, 3), u"3");
        QTRY_VERIFY(driver.cell(0, 4).startsWith(u"0."));
        driver.clickTitle(0);
        QCOMPARE(driver.cell(0, 0), u"A");
        QCOMPARE(driver.find<QComboBox>(u"sort"_s)->currentText(), u"By alphabet");
    }

    void insightExplainsTheQueryOfThePaneInFront()
    {
        WindowDriver driver(m_tales.corpus, {.sidePanel = ui::SidePanel::Insight});
        driver.search(kinds::Ngram, u"the *"_s);
        driver.search(kinds::Substring, u"owl."_s);
        QTRY_COMPARE(driver.label(u"queryHeading"_s), u"Substring: owl.");
        driver.press(Qt::Key_3, Qt::ControlModifier);
        QTRY_COMPARE(driver.label(u"queryHeading"_s), u"N-grams: the *");
        driver.clickTab(ui::ViewKind::Dispersion);
        driver.search(kinds::Ngram, u"of *"_s);
        QTRY_COMPARE(driver.label(u"queryHeading"_s), u"N-grams: of *");
        driver.press(Qt::Key_Escape);
        QTRY_VERIFY(!driver.find(u"queryHeading"_s));
    }

    void ngramsShowSharesAndMarkWhatFilledTheWildcards()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Ngram, u"the * of the *"_s);
        QCOMPARE(driver.column(2), (QStringList{u"66.67%"_s, u"33.33%"_s}));
        const ui::ResultRow &second = *driver.table()->rows()->rowAt(1);
        QCOMPARE(markedIn(second.cells[0]), (QStringList{u"mouse"_s, u"field"_s}));
        QCOMPARE(second.cells[1].bar, 0.5);
    }

    void phrasesAreHighlightedAndTheirScoresExplained()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Phrase, u"cat slept"_s);
        QCOMPARE(driver.column(0), (QStringList{u"02"_s, u"00"_s}));
        QCOMPARE(driver.column(3), (QStringList{u"Phrase"_s, u"Any word"_s}));
        QCOMPARE(markedIn(driver.table()->rows()->rowAt(0)->cells[1]), QStringList{u"cat slept"_s});
        driver.press(Qt::Key_Down);
        QTRY_VERIFY(driver.label(u"note"_s).startsWith(u"Score "_s + driver.cell(0, 2)));
        QVERIFY(driver.label(u"note"_s).contains(u"“cat” (2× here; documents: 1)"));
    }

    void aMalformedQueryIsExplainedWithItsPosition()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"ca[tr"_s);
        QVERIFY2(driver.label(u"fault"_s).startsWith(u"At character 3: "),
                 qPrintable(driver.label(u"fault"_s)));
        QVERIFY(!driver.pane()->exportAction()->isEnabled());
        driver.type(u"]"_s);
        QCOMPARE(driver.label(u"fault"_s), QString());
        QCOMPARE(driver.column(0), QStringList{u"cat"_s});
    }

    void anEmptyResultSaysWhatToTry()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"NESS"_s);
        driver.click(u"match-case"_s);
        QVERIFY(driver.label(u"explanation"_s).contains(u"whole word"));
        driver.click(u"match-case"_s);
        driver.click(u"Try “*NESS*”: 2 found"_s);
        QCOMPARE(driver.column(0), (QStringList{u"darkness"_s, u"Kindness"_s}));
    }

    void wordsAreCompletedFromTheLexicon()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Ngram, u"the Dar"_s);
        QTRY_COMPARE(driver.box()->suggestion(), u"kness");
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.column(0), QStringList{u"the darkness"_s});

        driver.search(kinds::Ngram, u"the o"_s);
        driver.press(Qt::Key_Space, Qt::ControlModifier);
        QTRY_VERIFY(QApplication::activePopupWidget());
        const QAbstractItemView *list = qobject_cast<QAbstractItemView *>(QApplication::activePopupWidget());
        QCOMPARE(list->model()->rowCount(), 3); // of, owl, old
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(list->model()->index(2, 0)).center());
        QTRY_COMPARE(driver.box()->text(), u"the old");
    }

    void historyAndSavedQueriesComeBack()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"cat & owl"_s);
        driver.press(Qt::Key_D, Qt::ControlModifier);
        driver.search(kinds::Substring, u"wood"_s);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.pane()->searchBar()->lists().history.value(0), u"wood");
        driver.press(Qt::Key_H, Qt::ControlModifier);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.box()->text(), u"cat & owl");
    }

    void textSizeAndThemeApplyAtOnce()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Substring, u"owl"_s);
        const int rowHeight = driver.table()->rowHeight(0);
        const double queryPoints = driver.box()->font().pointSizeF();
        for (int step = 0; step < 3; ++step)
            driver.press(Qt::Key_Plus, Qt::ControlModifier);
        QVERIFY(driver.table()->rowHeight(0) > rowHeight);
        QVERIFY(driver.box()->font().pointSizeF() > queryPoints);
        driver.press(Qt::Key_0, Qt::ControlModifier);
        QCOMPARE(driver.table()->rowHeight(0), rowHeight);

        driver.choose(u"Dark"_s);
        QVERIFY(ui::isDark(driver.table()->palette()));
        QVERIFY(driver.find(u"note"_s)->palette().color(QPalette::WindowText).lightness() > 128);
        driver.choose(u"Light"_s);
        QVERIFY(!ui::isDark(driver.table()->palette()));
    }

    void theTabKeyReachesEveryControlAndEachHasAName()
    {
        WindowDriver driver(m_tales.corpus);
        driver.search(kinds::Lexicon, u"owl"_s);
        for (int view = 0; view < 4; ++view) {
            driver.press(Qt::Key_1 + view, Qt::AltModifier);
            QSet<QWidget *> reached;
            for (int step = 0; step < 30; ++step) {
                QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
                reached << QApplication::focusWidget();
            }
            for (QWidget *control : driver.pane()->findChildren<QWidget *>()) {
                if (!control->isVisible() || !control->isEnabled() || !(control->focusPolicy() & Qt::TabFocus)
                    || control->focusProxy())
                    continue;
                QVERIFY2(reached.contains(control), control->metaObject()->className());
                QVERIFY2(!control->accessibleName().isEmpty() || qobject_cast<QAbstractButton *>(control),
                         qPrintable(control->objectName()));
            }
        }
    }
};

GRAMSCOPE_TEST(PanesTest)

} // namespace gramscope::test

#include "panestest.moc"
