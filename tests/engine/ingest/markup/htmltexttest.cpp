#include "tests/engine/ingest/fixtures.h"

namespace gramscope::test {

class HtmlTextTest : public QObject
{
    Q_OBJECT

    static QString textOf(const std::string &page) { return Ingested("a.html", page).text(); }

private Q_SLOTS:
    void theMarksOfNotesAreNotText()
    {
        for (const char *mark :
             {"<sup><a href='#n'>2</a></sup>", "<a href='n.html'><sup>b</sup></a>", "<a href='#n'>[12]</a>",
              "<a href='#n'>3</a>", "<a role='doc-noteref'>iv</a>", "<sup>[a]</sup>",
              "<span class='x fnanchor'>1</span>"}) {
            const Ingested read("a.html", std::string("<p>harbour") + mark + " froze" + mark + "over");
            QCOMPARE(read.text(), u"harbour froze over");
            QVERIFY(read.notes.empty());
        }
    }

    void bareRaisedNumbersAreLeftOutWithANote()
    {
        const Ingested read(
            "a.html", "<p><sup>1</sup>In the harbour<sup>2,3</sup> it froze.<sup>4</sup> <sup>5</sup>I left");
        QCOMPARE(read.text(), u"In the harbour it froze. I left");
        QCOMPARE(read.notes.size(), 1U);
    }

    void otherRaisedOrLinkedTextStays()
    {
        QCOMPARE(textOf("<p>4<sup>th</sup> km<sup>2</sup> x<sup>2</sup> <sup>14</sup>C M<sup>r</sup> "
                        "10<sup>3</sup> 1<sup>1</sup>/<sub>2</sub>"),
                 u"4th km2 x2 14C Mr 10 3 1 1/2");
        QCOMPARE(textOf("<p>Table&nbsp;<a href='#t'>1</a>, pages <a href='#a'>2</a>–<a href='#b'>3</a>, "
                        "owl<a href='#c'>s</a> <a role='doc-noteref'>fly</a>"),
                 u"Table\u00a01, pages 2–3, owls fly");
    }

    void pageNumbersAndSideNotesCutNothing()
    {
        QCOMPARE(textOf("<p>har<span class='pagenum'>[Pg 12]</span>bour<span class='sidenote'>A port</span> "
                        "wall<div role='doc-pagebreak'>13</div>"),
                 u"harbour wall\n\nA port");
    }

    void newerBlocksPartWords()
    {
        QCOMPARE(textOf("<p>a</p>b<dialog>c</dialog><search>d</search>e<video></video>f"),
                 u"a\n\nb\n\nc\n\nd\n\ne f");
    }

    void aFormulaCountsOnce()
    {
        QCOMPARE(textOf("<p>is "
                        "<math><semantics><mfrac><mn>1</mn><mn>2</mn></mfrac><annotation>\\frac12</"
                        "annotation></semantics></math><span class='katex-html'>21</span> of<math "
                        "display='block'><mi>sin</mi><mi>x</mi></math>So"),
                 u"is 1 2 of sin x So");
    }

    void chineseAndJapaneseRunOnOverLines()
    {
        QCOMPARE(textOf("<p>図書\n  <b>館</b>\nへ、\n行く<br>春"), u"図書館へ、行く\n春");
    }

    void whatLooksLikeATagInAnAttributeIsNone()
    {
        const Ingested read("a.html", "<p>one</p><input placeholder=\"<script> tag\" title='<!-- "
                                      "<svg>'><textarea><style></textarea><p>two");
        QCOMPARE(read.text(), u"one\n\n<style>\n\ntwo");
        QVERIFY(read.notes.empty());
    }

    void whatIsLeftOpenInHiddenContentHidesNoMore()
    {
        for (const char *page :
             {"<div>red <noscript><div>off</noscript>owl", "<div>red <canvas><p>off</canvas>owl",
              "<div>red <svg><svg></svg><p>off</svg>owl"}) {
            const Ingested read("a.html", page);
            QCOMPARE(read.text(), u"red owl");
            QVERIFY(read.notes.empty());
        }
        QVERIFY(Ingested("a.html", "<p>owl<noscript><p>cat").says("never closed"));
        QVERIFY(Ingested("a.html", "<p>owl<a href='x><p>cat").says("never closed"));
    }

    void theHeadGivesFields()
    {
        QCOMPARE(Ingested("a.html", "<title>Red\n owls</title><meta name='Author' content='Owl'><meta "
                                    "property='article:published_time' content='2001-02-03T04:05:06Z'><p>owl")
                     .metadata.first(),
                 uR"({"title":"Red owls","author":"Owl","date":"2001-02-03"})");
    }
};

GRAMSCOPE_TEST(HtmlTextTest)

} // namespace gramscope::test

#include "htmltexttest.moc"
