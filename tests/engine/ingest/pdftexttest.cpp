#include "engine/core/qstrings.h"
#include "tests/engine/ingest/fixtures.h"
#include "tests/engine/ingest/pdfmaker.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class PdfTextTest : public QObject
{
    Q_OBJECT

    static QString textOf(const PdfMaker &pdf)
    {
        return Ingested("a.pdf", pdf.bytes()).structure.simplified();
    }
    static QString textOf(const std::string &page) { return textOf(PdfMaker().page(page)); }

    /// Right-to-left text, as a page shows it.
    static std::string fromTheLeft(QString text)
    {
        std::ranges::reverse(text);
        return text.toStdString();
    }

private Q_SLOTS:
    void aBrokenWordIsJoined()
    {
        QCOMPARE(textOf("the har-\nbour wall"), u"the harbour wall");
        QCOMPARE(textOf("THE HAR-\nBOUR wall"), u"THE HARBOUR wall");
        QCOMPARE(textOf("a co\u00ad\nop and a co-op"), u"a coop and a co-op");
        QCOMPARE(textOf("a thousand, a thous-\nand more"), u"a thousand, a thousand more");
        QCOMPARE(textOf(PdfMaker().page("near the har-").page("bour wall.")), u"near the harbour wall.");
    }

    void aCompoundKeepsItsHyphen()
    {
        QCOMPARE(textOf("a barn-\nowl and a Barn-Owl"), u"a barn-owl and a Barn-Owl");
        QCOMPARE(textOf("the Anglo-\nSaxon x-\nray of 1914-\n18 in PDF-\nform"),
                 u"the Anglo-Saxon x-ray of 1914-18 in PDF-form");
        QCOMPARE(textOf("pre-\nand post-war"), u"pre- and post-war");
        QCOMPARE(textOf("o guarda-\n-chuva"), u"o guarda-chuva");
        QCOMPARE(textOf("one -\ntwo"), u"one - two");
    }

    void whereNoWordIsBrokenEveryHyphenStays()
    {
        PdfMaker pdf;
        for (const std::string bird : {"owl", "wren", "rook"})
            pdf.page(repeated("the " + bird + " flies over the river and the hill\n", 40));
        QVERIFY(textOf(pdf.page("a moss-\ngrown wall")).endsWith(u"moss-grown wall"));
    }

    void paragraphsAreStated()
    {
        QCOMPARE(
            textOf("The owl flies over the river and the hill.\nIt sees the ferry, which leaves just "
                   "before\nEaster.\n"
                   "The cat sleeps in the barn for all the day.\n   The fox runs along the wall of the "
                   "barn\nand away.\n\nNight falls."),
            u"The owl flies over the river and the hill. It sees the ferry, which leaves just before Easter. "
            "¶The cat sleeps in the barn for all the day. ¶The fox runs along the wall of the barn and away. "
            "¶Night falls.");
        QCOMPARE(textOf(PdfMaker().page("The owl flies.").put(72, 80, "Birds", 18)),
                 u"Birds ¶The owl flies.");
    }

    void aSentenceGoesOnOverAPageAndItsFootnotesFollow()
    {
        PdfMaker pdf;
        pdf.page("The owl flies over the river and the hill\nand sees the ferry that lies by the old har-");
        pdf.putWithMarks(700, "{1}A note.", 9).page("bour wall.").page("The end.");
        QCOMPARE(textOf(pdf), u"The owl flies over the river and the hill and sees the ferry that lies by "
                              u"the old harbour wall. ¶A note. ¶The end.");
    }

    void headersAndPageNumbersAreLeftOut()
    {
        PdfMaker pdf;
        int number = 41;
        for (const char *line : {"an owl", "and a har-", "bour and", "a cat", "and a", "fox."}) {
            pdf.page(line).put(72, 50, number % 2 ? "Night Birds" : "Notes, volume 3", 10);
            pdf.put(280, 760, "Page " + std::to_string(number++) + " of 90", 10);
        }
        const Ingested read("a.pdf", pdf.bytes());
        QCOMPARE(read.structure.simplified(), u"an owl and a harbour and a cat and a fox.");
        QCOMPARE(read.noted(NoteKind::Guessed), u"a.pdf");
    }

    void aHeaderMayChangeBesideItsNumber()
    {
        PdfMaker pdf;
        pdf.page("One.")
            .put(72, 50, "Owls")
            .put(500, 50, "ix")
            .page("Two.")
            .put(72, 50, "x")
            .put(400, 50, "Cats");
        QCOMPARE(textOf(pdf), u"One. ¶Two.");
        QCOMPARE(textOf(PdfMaker().page("The only page of the leaflet.").put(280, 760, "- 7 -")),
                 u"The only page of the leaflet.");
    }

    void headingsAndRepeatedPagesAreNoHeaders()
    {
        PdfMaker pdf;
        pdf.page("The owl flies off.")
            .put(72, 60, "Part 1", 20)
            .page("The cat sleeps on.")
            .put(72, 60, "Part 2", 20);
        QCOMPARE(textOf(pdf), u"Part 1 ¶The owl flies off. ¶Part 2 ¶The cat sleeps on.");
        QCOMPARE(textOf(PdfMaker().page("Owl.").page("Owl.").page("Owl.")), u"Owl. ¶Owl. ¶Owl.");
    }

    void footnoteMarksAreNoPartOfWords()
    {
        QCOMPARE(textOf(PdfMaker().page().putWithMarks(
                     100, "The harbour{12} froze.{3,4} Ships{a} lay{*}, all 10{3} m{2} on the 1{st}")),
                 u"The harbour froze. Ships lay, all 10³ m² on the 1st");
        QCOMPARE(textOf(PdfMaker().page().putWithMarks(100, "图书{1}馆")), u"图书馆");
    }

    void chineseAndJapaneseAreNeitherSpacedNorWrapped()
    {
        QCOMPARE(textOf("私たちは図書\n館へ行きました。"), u"私たちは図書館へ行きました。");
        QCOMPARE(textOf("图 书 馆 有 PDF 文 件"), u"图书馆有 PDF 文件");
        QCOMPARE(textOf(PdfMaker().page("私たちは図書").page("館へ")), u"私たちは図書館へ");
        QCOMPARE(textOf("나무 위에\n앉아"), u"나무 위에 앉아");
    }

    void presentationFormsBecomeLetters()
    {
        QCOMPARE(textOf(fromTheLeft(u"\ufeb3\ufefc\ufee1 21 \ufedb\ufe98\ufe8e\ufe8f"_s)), u"سلام 12 كتاب");
        QCOMPARE(textOf("\ufb01ve \u2f47本"), u"five 日本");
        QCOMPARE(textOf(fromTheLeft(u"ינשוף על עץ"_s)), u"ינשוף על עץ");
    }

    void theLigatureOfLamAndAlefKeepsItsOrder()
    {
        QCOMPARE(textOf(PdfMaker().ligature(u'#', u"لا"_s).page(fromTheLeft(u"الس#م كتاب"_s))),
                 u"السلام كتاب");
    }
};

GRAMSCOPE_TEST(PdfTextTest)

} // namespace gramscope::test

#include "pdftexttest.moc"
