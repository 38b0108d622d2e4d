#include "tests/engine/ingest/fixtures.h"

#include "engine/ingest/markup/htmltree.h"

namespace gramscope::test {

class HtmlTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void htmlGivesOnlyItsText()
    {
        QCOMPARE(Ingested("a",
                          "<!DOCTYPE html><title>T</title><style>p{}</style><p>o<b>w</b>l<p>caf&eacute;<br>x"
                          "<script>var y</script><table><tr><td>a<td>b</table><pre>c  d</pre>")
                     .text(),
                 u"owl\n\ncafé\nx\n\na b\n\nc  d");
        QVERIFY(Ingested("a.html", "<p>owl<!-- a --><!-- b <p>cat").says("never closed"));
        QCOMPARE(Ingested("a.html", "<p>o<svg><title>t</title><path/><text>x</text></svg>wl<svg/>!").text(),
                 u"owl!");
        for (const char *misplaced :
             {"<p>owl<table><svg><title><![CDATA[x]]>y</title></svg></table>",
              "<p>owl<table><svg><select><title><select><td>", "<p>owl<table><math><td><mi><select></table>"})
            QCOMPARE(Ingested("a.html", misplaced).text(), u"owl");
    }

    void controlCharactersPartWordsAndAreReported()
    {
        const Ingested read("a.html", "<p>The red\vowl\u0085flies over the\x7friver");
        QCOMPARE(read.text(), u"The red owl flies over the river");
        QCOMPARE(read.noted(NoteKind::Repaired), u"a.html");
    }

    void aNumberPastUnicodeIsNoCharacter()
    {
        QCOMPARE(Ingested("a.html", "<p>a&#4294967361;b&#x80000000;c&#x0000000064;").text(),
                 u"a\ufffdb\ufffdcd");
    }

    void depthIsLimited()
    {
        QCOMPARE(Ingested("a.html", repeated("<span>", 16'384) + "owl").text(), u"owl");
        QVERIFY(Ingested("a.html", repeated("<span>", 16'385) + "owl").says("more than 16384 deep"));
    }

    void whatACellLeavesOpenAddsNoDepth()
    {
        const Ingested read("a.html", "<table>" + repeated("<tr><td><font size=2>owl", 17'000));
        QCOMPARE(read.text().count(u"owl"), 17'000);
        QVERIFY(read.notes.empty());
    }

    void aPageThatWouldTakeMinutesIsRefused()
    {
        const Ingested read(
            {{"a.html", repeated("<li><dd>", 60'000) + repeated("<p>", 180'000)}, {"b", "owl"}});
        QVERIFY(read.says("more than 2 s"));
        QCOMPARE(read.text(), u"owl");
    }

    void aTreeOutOfAllProportionIsRefused()
    {
        // Each paragraph opens a copy of the element that the one before left open.
        QVERIFY(Ingested("a.html", "<p><b title=" + std::string(100'000, 'x') + '>' + repeated("<p>x", 2000))
                    .says("MB of memory"));
    }

    void parsingCanBeCancelled()
    {
        std::stop_source stop;
        stop.request_stop();
        QVERIFY(failsAs(Error::Kind::Cancelled,
                        [&] { ingest::HtmlTree(repeated("<p>owl", 1000), stop.get_token()); }));
    }
};

GRAMSCOPE_TEST(HtmlTest)

} // namespace gramscope::test

#include "htmltest.moc"
