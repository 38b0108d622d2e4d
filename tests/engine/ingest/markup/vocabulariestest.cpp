#include "tests/engine/ingest/fixtures.h"

namespace gramscope::test {

class VocabulariesTest : public QObject
{
    Q_OBJECT

    static Ingested jats(const std::string &body, const std::string &meta = {})
    {
        return {"a.xml", "<article><front><article-meta>" + meta + "</article-meta></front><body>" + body
                             + "</body></article>"};
    }

    static Ingested alto(const std::string &page)
    {
        return {"a.xml",
                "<alto><Description><MeasurementUnit>pixel</MeasurementUnit></Description><Layout><Page>"
                    + page + "</Page></Layout></alto>"};
    }

    static Ingested folia(const std::string &text, const std::string &metadata = {})
    {
        return {"a.xml", "<FoLiA><metadata>" + metadata + "</metadata><text>" + text + "</text></FoLiA>"};
    }

private Q_SLOTS:
    void pageXmlCountsItsTextOnce()
    {
        const auto reading = [](const std::string &text) {
            return "<TextEquiv><Unicode>" + text + "</Unicode></TextEquiv>";
        };
        const Ingested read(
            "a.xml", "<PcGts><Metadata><Creator>x</Creator></Metadata><Page><TextRegion><TextLine><Word>"
                         + reading("a") + "</Word><Word>" + reading("red") + reading("rod") + "</Word>"
                         + reading("a red") + "</TextLine><TextLine>" + reading("owl") + "</TextLine>"
                         + reading("a red owl") + "</TextRegion><TextRegion>" + reading("cat")
                         + "</TextRegion></Page></PcGts>");
        QCOMPARE(read.text().simplified(), u"a red owl cat");
    }

    void jatsPhrasesAndFiguresCutNoSentence()
    {
        QCOMPARE(jats("<sec><title>Owls</title><p><xref ref-type='fig'>Table 1</xref> "
                      "<fig><caption><p>Wings</p></caption></fig>has 10<sup>3</sup></p></sec>")
                     .text(),
                 u"Owls\n\nTable 1 has 10 3\n\nWings");
    }

    void jatsMarksAreNotText()
    {
        QCOMPARE(jats("<p>owl<sup><xref ref-type='bibr'>1</xref></sup> cat<xref ref-type='bibr'>2</xref> "
                      "fox<xref ref-type='fn'><sup>a</sup></xref> [<xref ref-type='bibr'>3</xref>,<xref "
                      "ref-type='bibr'>4</xref>]<fn><label>5</label><p>Note</p></fn></p>")
                     .text(),
                 u"owl cat fox [3,4]\n\nNote");
    }

    void jatsFrontMatterGivesFields()
    {
        const Ingested read =
            jats("<p>cat</p>", "<article-id>77</article-id><title-group><article-title>Owls</article-title></"
                               "title-group><contrib-group><contrib "
                               "contrib-type='editor'><name><surname>Fox</surname></name></contrib><contrib "
                               "contrib-type='author'><name><surname>Owl</surname><given-names>Red</"
                               "given-names></name></contrib></contrib-group><pub-date><day>2</day><month>3</"
                               "month><year>2001</year></pub-date><abstract><p>They fly</p></abstract>");
        QCOMPARE(read.text(), u"Owls\n\nThey fly\n\ncat");
        QCOMPARE(read.metadata.first(), uR"({"title":"Owls","author":"Owl, Red","date":"2001-03-02"})");
    }

    void aFormulaCountsOnceAndStaysInItsSentence()
    {
        QCOMPARE(jats("<p>if "
                      "<inline-formula><alternatives><inline-graphic/><tex-math>\\frac12</"
                      "tex-math><mml:math><mml:semantics><mml:mfrac><mml:mn>1</mml:mn><mml:mn>2</mml:mn></"
                      "mml:mfrac><mml:annotation>half</mml:annotation></mml:semantics></"
                      "mml:math><textual-form>a half</textual-form></alternatives></inline-formula> is</p>")
                     .text(),
                 u"if 1 2 is");
    }

    void docBookGivesItsTextAndFields()
    {
        const Ingested read(
            "a.xml",
            "<book><info><title>Owls</title><pubdate>May 2001</pubdate></info><para><command>fly</command> "
            "is<indexterm><primary>flight</primary></indexterm> fast<footnote><para>Very</para></footnote> "
            "now</para></book>");
        QCOMPARE(read.text(), u"Owls\n\nMay 2001\n\nfly is fast now\n\nVery");
        QCOMPARE(read.metadata.first(), uR"({"title":"Owls","date":"2001-05"})");
    }

    void theFieldsOfUnknownRecordsStayApart()
    {
        QCOMPARE(Ingested("a.xml", "<note><title>Owls</title><date>May</date></note>").text(),
                 u"Owls\n\nMay");
    }

    void altoHasItsWordsInAttributes()
    {
        const Ingested read = alto(
            "<TextBlock><TextLine><String CONTENT='red'><ALTERNATIVE>rod</ALTERNATIVE></String><SP/><String "
            "CONTENT='owl'/><String CONTENT='flies'/></TextLine><TextLine><String "
            "CONTENT='off'/></TextLine></TextBlock><TextBlock><TextLine><String CONTENT='図'/><String "
            "CONTENT='書'/></TextLine><TextLine><String CONTENT='館'/></TextLine></TextBlock>");
        QCOMPARE(read.structure, u"red owl flies\noff\n\n¶図書館");
        QVERIFY(read.notes.empty());
    }

    void altoBrokenWordsCountOnce()
    {
        const auto broken = [](const std::string &first, const std::string &second) {
            return alto("<TextLine><String CONTENT='har' " + first
                        + "/><HYP CONTENT='-'/></TextLine><TextLine><String CONTENT='bour.' " + second
                        + "/><SP/><String CONTENT='So'/></TextLine>")
                .text()
                .simplified();
        };
        QCOMPARE(broken("", ""), u"harbour. So");
        QCOMPARE(broken("SUBS_TYPE='HypPart1'", "SUBS_TYPE='HypPart2'"), u"harbour. So");
        QCOMPARE(broken("SUBS_TYPE='HypPart1' SUBS_CONTENT='harbour.'", "SUBS_TYPE='HypPart2'"),
                 u"harbour. So");
        QCOMPARE(broken("SUBS_TYPE='HypPart1' SUBS_CONTENT='harbour'",
                        "SUBS_TYPE='HypPart2' SUBS_CONTENT='harbour'"),
                 u"harbour. So");
        QCOMPARE(alto("<String CONTENT='bour' SUBS_TYPE='HypPart2' SUBS_CONTENT='harbour'/><String "
                      "CONTENT='wall'/>")
                     .text(),
                 u"wall");
    }

    void altoMarginsAreLeftOutWithANote()
    {
        const Ingested read = alto("<TopMargin><String CONTENT='12'/></TopMargin><String CONTENT='owl'/>");
        QCOMPARE(read.text(), u"owl");
        QVERIFY(read.says("margins"));
    }

    void foliaTextCountsAtItsLowestLevel()
    {
        QCOMPARE(
            folia("<p><t>Red owls. Cats</t><s><t>Red owls.</t><w><t>Red</t></w><w "
                  "space='no'><t>owls</t></w><w><t>.</t></w></s><s><t>Cats</t></s></p><p><t>har<t-hbr>-</"
                  "t-hbr>bour<br/>wall</t><t class='original'>x</t><note><t>Note</t></note></p>")
                .structure,
            u"§[Red] [owls][.] §Cats\n\n¶harbour wall\n\n¶Note");
        QCOMPARE(folia("<p><t class='OCR'>owl</t></p>").text(), u"owl");
    }

    void foliaTokensKeepTheirAnnotation()
    {
        const Ingested read = folia(
            "<s><w "
            "xml:id='a'><correction><new><t>owls</t></new><original><t>olws</t></original></correction><pos "
            "class='N'><feat subset='number' class='pl'/></pos><lemma class='owl'/><alt><lemma "
            "class='x'/></alt><morphology><morpheme><t>s</t></morpheme></morphology></"
            "w><dependencies><dependency class='su'><dep><wref "
            "id='a'/></dep></dependency></dependencies></s>",
            "<meta id='title'>Owls</meta><meta id='genre'>tale</meta>");
        QCOMPARE(read.structure, u"§[owls pos=N feats=number=pl lemma=owl deprel=su]");
        QCOMPARE(read.metadata.first(), uR"({"title":"Owls"})");
    }
};

GRAMSCOPE_TEST(VocabulariesTest)

} // namespace gramscope::test

#include "vocabulariestest.moc"
