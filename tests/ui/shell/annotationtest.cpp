#include "tests/support/wordfixture.h"
#include "tests/ui/shell/windowdriver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QHelpEvent>
#include <QToolTip>

namespace gramscope::test {

class AnnotationTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    jobs::Job m_job;
    const corpus::CorpusPtr m_corpus =
        corpus::build(
            {m_folder.path("corpus"),
             {m_folder.write("a.vrt", "<text>\n<s>\nOld\told\tADJ\nowls\towl\tNOUN\nsleep\tsleep\tVERB\n"
                                      "</s>\n<s>\nA\ta\tDET\ngrey\tgrey\tADJ\nowl\towl\tNOUN\n"
                                      "saw\tsee\tVERB\nmice\tmouse\tNOUN\n</s>\n</text>\n")},
             settingsOf({"input.columns=word,lemma,upos"})},
            m_job)
            .corpus;

    static constexpr int MatchColumn = 2;

    static QStringList offered()
    {
        QStringList cells;
        if (const auto *list = qobject_cast<QAbstractItemView *>(QApplication::activePopupWidget())) {
            for (int cell = 0; cell < 2 * list->model()->rowCount(); ++cell)
                cells << list->model()->index(cell / 2, cell % 2).data().toString();
        }
        return cells;
    }

private Q_SLOTS:
    void namesAndValuesAreCompleted()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Cql, u"[up"_s);
        QTRY_COMPARE(offered().value(0), u"upos");
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        QTRY_COMPARE(offered().mid(0, 2), (QStringList{u"NOUN"_s, u"3"_s}));
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        driver.type(u"]"_s);
        QCOMPARE(driver.box()->text(), u"[upos=\"NOUN\"]");
        QCOMPARE(driver.column(MatchColumn), (QStringList{u"owls"_s, u"owl"_s, u"mice"_s}));
        QVERIFY(driver.label(u"summary"_s).contains(u"a token where upos is “NOUN”"));
    }

    void faultsAndAbsentValuesAreTold()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Cql, u"[tense=\"past\"]"_s);
        QTRY_VERIFY(driver.label(u"fault"_s).contains(u"word, lemma, upos"));
        driver.search(kinds::Cql, u"[upos=\"noun\"]"_s);
        QTRY_VERIFY(driver.label(u"summary"_s).contains(u"upos=\"noun\" never occurs"));
    }

    void aQueryIsBuiltFromLists()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Cql, {});
        driver.pick(u"attribute"_s, u"upos"_s);
        driver.enter(u"value"_s, u"ADJ"_s);
        driver.click(u"addToken"_s);
        driver.pick(u"attribute"_s, u"lemma"_s);
        driver.enter(u"value"_s, u"owl"_s);
        driver.click(u"addToken"_s);
        driver.click(u"inSentence"_s);
        QCOMPARE(driver.column(MatchColumn), (QStringList{u"Old owls"_s, u"grey owl"_s}));

        driver.pick(u"attribute"_s, u"word"_s);
        driver.pick(u"relation"_s, u"ends with"_s);
        driver.enter(u"value"_s, u"s"_s);
        driver.click(u"addCondition"_s);
        QCOMPARE(driver.box()->text(), u"[upos=\"ADJ\"] [lemma=\"owl\" & word=\".*s\"] within s");
        QCOMPARE(driver.column(MatchColumn), QStringList{u"Old owls"_s});
    }

    void aConcordanceShowsAndSortsOnAnAttribute()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Cql, u"[upos=\"VERB\"]"_s);
        driver.pick(u"beneath"_s, u"lemma"_s);
        QCOMPARE(driver.cell(1, MatchColumn), u"saw");
        QCOMPARE(driver.table()->rows()->rowAt(1)->cells[MatchColumn].glosses.at(0).value, u"see");

        driver.search(kinds::Cql, u"[upos=\"NOUN|DET\"]"_s);
        driver.clickTitle(MatchColumn);
        driver.pick(u"sortOf"_s, u"upos"_s);
        QCOMPARE(driver.column(MatchColumn).first(), u"A");
        driver.pick(u"sortOf"_s, u"lemma"_s);
        QCOMPARE(driver.column(MatchColumn).mid(0, 2), (QStringList{u"A"_s, u"mice"_s}));
    }

    void theReaderTellsATokenOnHover()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Cql, u"\"mice\""_s);
        driver.clickCell(0, MatchColumn, true);
        QTRY_VERIFY(driver.find<ui::TextView>() && !driver.find<ui::TextView>()->toPlainText().isEmpty());
        auto *reader = driver.find<ui::TextView>();
        QTextCursor inWord(reader->document());
        inWord.setPosition(int(reader->toPlainText().indexOf(u"mice") + 2));
        const QPoint point = reader->cursorRect(inWord).center();
        QHelpEvent hover(QEvent::ToolTip, point, reader->viewport()->mapToGlobal(point));
        QApplication::sendEvent(reader->viewport(), &hover);
        QTRY_VERIFY(QToolTip::text().contains(u"lemma: mouse"));
    }

    void wordsAndCollocatesCanBeOfLemmas()
    {
        WindowDriver driver(m_corpus);
        driver.search(kinds::Lexicon, u"ow*"_s);
        driver.pick(u"of"_s, u"lemma"_s);
        QCOMPARE(driver.column(0), QStringList{u"owl"_s});
        QCOMPARE(driver.cell(0, 1), u"2");
        driver.clickTab(ui::ViewKind::Concordance);
        QCOMPARE(driver.column(MatchColumn), (QStringList{u"owls"_s, u"owl"_s}));
        driver.clickTab(ui::ViewKind::Collocates);
        driver.pick(u"collocatesOf"_s, u"upos"_s);
        QVERIFY(driver.column(0).contains(u"VERB"));
    }

    void plainTextOffersNoAttributes()
    {
        const CorpusFixture plain(owlTales());
        WindowDriver driver(plain.corpus);
        driver.search(kinds::Cql, u"[] \"slept\" \"\\.\""_s);
        QCOMPARE(driver.column(MatchColumn), (QStringList{u"owl slept."_s, u"cat slept."_s}));
        QVERIFY(!driver.find(u"beneath"_s));
    }
};

GRAMSCOPE_TEST(AnnotationTest)

} // namespace gramscope::test

#include "annotationtest.moc"
