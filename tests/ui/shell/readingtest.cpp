#include "tests/ui/shell/windowdriver.h"

#include <QApplication>
#include <QScrollBar>

namespace gramscope::test {

class ReadingTest : public QObject
{
    Q_OBJECT

    /// The current hit comes last.
    static QStringList markedIn(const QTextEdit *text)
    {
        QStringList marked;
        for (const QTextEdit::ExtraSelection &mark : text->extraSelections())
            marked << mark.cursor.selectedText();
        return marked;
    }

    static QString lineAtTop(const QTextEdit *text)
    {
        QTextCursor cursor = text->cursorForPosition({20, 20});
        cursor.select(QTextCursor::LineUnderCursor);
        return cursor.selectedText();
    }

private Q_SLOTS:
    void aHitOpensWithItsMetadataAndTheOtherHitsMarked()
    {
        const Folder folder;
        jobs::Job job;
        const QString input = folder.write(
            "tales.jsonl", R"({"id": "<i>one", "author": "<b>Anon", "text": "😀 é Owl, 学 owl and OWL."})"
                           "\n");
        WindowDriver driver(corpus::build({folder.path("c.gramscope"), {input}}, job).corpus);
        driver.search(kinds::Substring, u"owl"_s);
        driver.clickCell(1, 2, true);
        QTRY_COMPARE(driver.label(u"hitCount"_s), u"Hit 2 of 3");
        QTRY_COMPARE(driver.label(u"documentName"_s), u"<i>one");
        QVERIFY(driver.label(u"metadata"_s).startsWith(u"author: <b>Anon · folder: "));

        const auto *text = driver.find<ui::TextView>();
        QTRY_COMPARE(markedIn(text), (QStringList{u"Owl"_s, u"owl"_s, u"OWL"_s, u"owl"_s}));
        driver.press(Qt::Key_F3);
        QCOMPARE(markedIn(text).last(), u"OWL");
        driver.press(Qt::Key_F3);
        QCOMPARE(driver.label(u"hitCount"_s), u"Hit 1 of 3");
        driver.press(Qt::Key_F3, Qt::ShiftModifier);
        QCOMPARE(driver.label(u"hitCount"_s), u"Hit 3 of 3");
    }

    void selectedTextLeadsToASearch()
    {
        const CorpusFixture fixture(owlTales());
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"darkness of"_s);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Return);
        QTRY_COMPARE(driver.label(u"hitCount"_s), u"Hit 1 of 1");
        driver.press(Qt::Key_F6);
        QCOMPARE(QApplication::focusWidget(), driver.find<ui::TextView>());
        driver.press(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        driver.click(u"lexicon"_s);
        QCOMPARE(driver.box()->text(), u"darkness");
        QCOMPARE(driver.cell(0, 1), u"3");

        driver.click(u"back"_s);
        QCOMPARE(driver.box()->text(), u"darkness of");
        driver.click(u"back"_s);
        QVERIFY(!driver.find<ui::TextView>());
    }

    void aLongDocumentIsReadThroughAnExcerpt()
    {
        std::string book;
        for (int line = 0; line < 30'000; ++line)
            book += std::to_string(line) + (line == 20'000 ? " needle\n" : " straw\n");
        const CorpusFixture fixture({book}, {}, {IndexKind::Substring});
        WindowDriver driver(fixture.corpus);
        driver.search(kinds::Substring, u"needle"_s);
        driver.clickCell(0, 2, true);
        auto *text = driver.find<ui::TextView>();
        QTRY_COMPARE(markedIn(text).value(0), u"needle");
        QVERIFY(text->viewport()->rect().contains(text->cursorRect()));
        QVERIFY(std::uint64_t(text->toPlainText().size()) < 2 * ui::Excerpt::Bytes);

        // Paging passes from excerpt to excerpt without a jump.
        text->setFocus();
        const auto topLine = [&] { return lineAtTop(text).section(u' ', 0, 0).toInt(); };
        for (int line = topLine(); line < 22'000;) {
            driver.press(Qt::Key_PageDown);
            const int step = topLine() - std::exchange(line, topLine());
            QVERIFY2(step > 0 && step < 60, qPrintable(QString::number(step)));
        }
        driver.press(Qt::Key_End, Qt::ControlModifier);
        QTRY_VERIFY(topLine() > 29'900);
        QTest::keyClick(text->documentBar(), Qt::Key_Home);
        QTRY_COMPARE(topLine(), 0);
    }
};

GRAMSCOPE_TEST(ReadingTest)

} // namespace gramscope::test

#include "readingtest.moc"
