#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class TaggedTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTokenIsSplitAtItsLastSeparator()
    {
        QCOMPARE(Ingested("a", "\tThe/at 1/2/cd owl/nn-tl sleeps/vbz ./.\n").structure,
                 u"§[The tag=at] [1/2 tag=cd] [owl tag=nn-tl] [sleeps tag=vbz] [. tag=.]");
        QCOMPARE(Ingested("a.txt", "The_AT red_owl_NN1 hunts_VVZ").structure,
                 u"[The tag=AT] [red_owl tag=NN1] [hunts tag=VVZ]");
    }

    void theLemmaMayComeBeforeOrAfterTheTag()
    {
        for (const char *text : {"Owls/NNS/owl and/or/CC/and/or 2/CD/2 hunted/VBD/hunt",
                                 "Owls/owl/NNS and/or/and/or/CC 2/2/CD hunted/hunt/VBD",
                                 "Owls_NNS_owl and/or_CC_and/or 2_CD_2 hunted_VBD_hunt"}) {
            QCOMPARE(Ingested("a.txt", text).structure,
                     u"[Owls tag=NNS lemma=owl] [and/or tag=CC lemma=and/or] "
                     "[2 tag=CD lemma=2] [hunted tag=VBD lemma=hunt]");
        }
    }

    void anUnknownSetOfTagsIsToldByItsHabits()
    {
        QVERIFY(Ingested("a.txt", repeated("我们/r 喜欢/v 语言/n 。/w\n", 5))
                    .text()
                    .startsWith(u"我们 喜欢 语言 。"));
    }

    void thePennTreebanksBracketsAndEscapesGo()
    {
        QCOMPARE(Ingested("a.pos", "======\n[ The/DT 1\\/2/CD owl/NN ] sleeps/VBZ\n").text(),
                 u"The 1/2 owl sleeps");
    }

    void linesAreSentencesOnlyWhereTheyEndAsSuch()
    {
        QCOMPARE(Ingested("a", "an_DT owl_NN ._.\nit_PRP left_VBD ._.\n").structure.count(u'§'), 2);
        QCOMPARE(Ingested("a", "an_DT owl_NN ._. It_PRP\nleft_VBD ._.\n").structure.count(u'§'), 0);
    }

    void tagsBetweenTokensMarkDocumentsAndSentences()
    {
        const Ingested read(
            "a.txt", "<text id=\"t\" year=\"1990\">\n<s>An_AT1 owl_NN1</s> <s>flew_VVD</s>\n</text>\n");
        QCOMPARE(read.structure, u"§[An tag=AT1] [owl tag=NN1]\n\n§[flew tag=VVD]");
        QCOMPARE(read.names, QStringList{u"t"_s});
        QCOMPARE(read.metadata.first(), uR"({"year":"1990"})");
    }

    void aTokenWithoutATagIsKeptAndReported()
    {
        const Ingested read("a.txt", "The/DT owl/NN often sleeps/VBZ in/IN barns/NNS");
        QCOMPARE(read.text(), u"The owl often sleeps in barns");
        QVERIFY(read.says("without a tag"));
    }

    void pathsFractionsAndCodeAreNotTagged()
    {
        for (const auto &[name, text] :
             InputFiles{{"a.txt", "usr/bin usr/lib etc/at var/in src/nn.c\n"},
                        {"a.txt", "./configure ./build ./run ./clean\n"},
                        {"a.txt", "1/2 3/4 5/8 12/05/2020\n"},
                        {"a.txt", "and/or his/her in/out to/from km/h\n"},
                        {"a.txt", "He wrote the/DT owl/NN sleeps/VBZ on the board.\n"},
                        {"a.txt", "created_at logged_in reply_to\n"},
                        {"a.txt", "REG_NN\nREG_CC\nREG_IN\nREG_CD\n"},
                        {"a.py", "The_DT owl_NN hunts_VBZ\n"}}) {
            const std::string file = repeated(text, 20);
            QCOMPARE(Ingested(name, file).structure.toStdString(), file);
        }
    }

    void theFormatCanBeChosen()
    {
        QCOMPARE(Ingested("a.txt", "owl_Q1", {u"input.format=tagged"_s}).structure, u"[owl tag=Q1]");
    }
};

GRAMSCOPE_TEST(TaggedTest)

} // namespace gramscope::test

#include "taggedtest.moc"
