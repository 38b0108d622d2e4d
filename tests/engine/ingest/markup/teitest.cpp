#include "tests/engine/ingest/fixtures.h"

namespace gramscope::test {

class TeiTest : public QObject
{
    Q_OBJECT

    static Ingested tei(const std::string &body, const std::string &header = {})
    {
        return {"a.xml",
                "<TEI><teiHeader>" + header + "</teiHeader><text><body>" + body + "</body></text></TEI>"};
    }

private Q_SLOTS:
    void aPhraseThatComesFirstIsNoParagraph()
    {
        QCOMPARE(tei("<p><title>Hamlet</title> is a play</p>").text(), u"Hamlet is a play");
        QCOMPARE(tei("<p><quote>Owls</quote>, she said</p><quote>a</quote><quote>b</quote>").text(),
                 u"Owls, she said\n\na\n\nb");
        QCOMPARE(tei("<note><bibl>Owls</bibl> has more</note>").text(), u"Owls has more");
        QCOMPARE(tei("<p>o<subst>\n<del>x</del>\n<add>w</add>\n</subst>l</p>").text(), u"owl");
        QCOMPARE(Ingested("a.xml", "<p><bird>Owls</bird> fly</p>").text(), u"Owls fly");
    }

    void phrasesThatTouchAreParted()
    {
        QCOMPARE(tei("<p><forename>Red</forename><surname>Owl</surname>s</p>").text(), u"Red Owls");
        QCOMPARE(tei("<p><surname>森</surname><forename>梟</forename></p>").text(), u"森梟");
    }

    void aBrokenWordIsMended()
    {
        QCOMPARE(tei("<p>har-\n<fw>2</fw><pb/><lb break='no'/>\nbour</p>").text(), u"harbour");
        QCOMPARE(tei("<p>a<note>har-<lb break='no'/>bour</note> b</p>").text(), u"a b\n\nharbour");
        QCOMPARE(tei("<p>har¬<lb/>\nbour, HAR-<lb break='no'/>BOUR</p>").text(), u"harbour, HARBOUR");
        QCOMPARE(tei("<p><w>har<lb/>bour<lb/></w><w>wall</w></p>").structure, u"[harbour] [wall]");
        QCOMPARE(tei("<p>Anglo-<lb break='no'/>Saxon well-<lb/>known</p>").text(),
                 u"Anglo-Saxon well-\nknown");
    }

    void breaksAndUtterancesPartWords()
    {
        QCOMPARE(tei("<p>red<pb break='yes'/>owl<pb/>s</p>").text(), u"red owls");
        QCOMPARE(tei("<u>are you coming</u><u>yes</u>").structure, u"are you coming\n\n¶yes");
        QCOMPARE(tei("<p>1<hi rend='sup'>1</hi>/2 of the 4<hi rend='sup'>th</hi></p>").text(),
                 u"1 1/2 of the 4th");
    }

    void whatEditorsAddIsNoPartOfTheSentence()
    {
        QCOMPARE(tei("<u><vocal><desc>laughs</desc></vocal>red<gap><desc>torn</desc></gap>owl</u>").text(),
                 u"red owl");
        QCOMPARE(tei("<p>owl<ref target='#n'>1</ref>, see <ref target='#p'>2</ref></p>").text(),
                 u"owl, see 2");
        QCOMPARE(tei("<l>red <stage>Aside</stage> owl</l>").text(), u"red owl\n\nAside");
    }

    void notesFollowTheirParagraphInOrder()
    {
        QCOMPARE(tei("<p>a<note><p>b<note>d</note> c</p><p>e</p></note> f<note>g</note></p><p>h</p>").text(),
                 u"a f\n\nb c\n\nd\n\ne\n\ng\n\nh");
    }

    void chineseAndJapaneseRunOnOverLines()
    {
        QCOMPARE(tei("<p>図書 \n  館へ<lb/>行く\n“x”\n図 書</p>").text(), u"図書館へ行く“x”図 書");
        QCOMPARE(tei("<p>도서\n관 図\nx</p><l>春</l><l>秋</l>").text(), u"도서 관 図 x\n\n春\n秋");
        QCOMPARE(tei("<p><w>図書館</w>\n<w>へ</w></p>").text(), u"図書館 へ");
    }

    void sentencesAreStated()
    {
        QCOMPARE(tei("<p><s>we left</s><s>then B.</s> came</p><p><s>owl</s></p><p>cat</p>").structure,
                 u"§we left §then B. §came\n\n¶§owl\n\n¶cat");
    }

    void tokensKeepTheirAnnotation()
    {
        QCOMPARE(tei("<s><w lemma='owl' pos='NNS' msd='Number=Plur'>Owls</w><note><w>x</w></note><date><w "
                     "ana='#CD'>5</w></date><pc>.</pc><w>So</w><c> </c><c>A</c>h</s>")
                     .structure,
                 u"§[Owls lemma=owl pos=NNS feats=Number=Plur] [5 tag=CD][.] [So] Ah\n\n¶[x]");
        QCOMPARE(Ingested("a.xml", "<bncDoc><s><w c5='PNP' hw='i' pos='PRON'>I </w><w>do</w><w>n't</w><c "
                                   "c5='PUN'>.</c></s></bncDoc>")
                     .structure,
                 u"§[I lemma=i pos=PRON tag=PNP] [do][n't][. tag=PUN]");
    }

    void contractionsJoinsAndRelationsAreKept()
    {
        QCOMPARE(tei("<s>\n<w>du<w xml:id='a' norm='de' msd='UPosTag=ADP'/><w norm='le'/></w>\n<w xml:id='b' "
                     "join='right'>jour</w>\n<pc>.</pc>\n<linkGrp><link ana='ud-syn:case' target='#b "
                     "#a'/><link ana='ud-syn:obl_arg' target='#s #b'/></linkGrp></s>")
                     .structure,
                 u"§[du upos=ADP word=de deprel=case][ word=le] [jour deprel=obl:arg][.]");
    }

    void theHeaderGivesFields()
    {
        const std::string titles =
            "<titleStmt><title>Red\n "
            "<hi>owls</hi></title><title>Cats</title><author><surname>Owl</surname><forename>Red</"
            "forename><idno>7</idno></author><author>Cat</author></titleStmt><publicationStmt><date "
            "when='2020-01-02'/></publicationStmt>";
        QCOMPARE(tei("owl", "<fileDesc>" + titles + "</fileDesc>").metadata.first(),
                 uR"({"title":"Red owls","author":"Owl, Red; Cat","date":"2020-01-02"})");
        QVERIFY(tei("owl", "<fileDesc>" + titles
                               + "<sourceDesc><bibl><date>1865</date></bibl></sourceDesc></fileDesc>")
                    .metadata.first()
                    .contains(uR"("date":"1865")"));
        QCOMPARE(Ingested("a.xml", "<bncDoc><teiHeader><creation date='1991'/></teiHeader>owl</bncDoc>")
                     .metadata.first(),
                 uR"({"date":"1991"})");
    }

    void aParagraphOfAnyLengthIsWhole()
    {
        const std::string words = repeated("red owl ", 300'000) + "cat";
        QCOMPARE(tei("<p>" + words + "</p>").text().toStdString(), words);
    }
};

GRAMSCOPE_TEST(TeiTest)

} // namespace gramscope::test

#include "teitest.moc"
