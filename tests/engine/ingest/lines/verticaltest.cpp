#include "engine/ingest/survey.h"
#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class VerticalTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void columnsAreGuessedAndTheGuessIsReported()
    {
        const Ingested read("a.vrt", "<s>\nOwls\tNNS\towl\tNOUN\nhunted\tVBD\thunt\tVERB\n</s>\n");
        QCOMPARE(read.structure,
                 u"§[Owls pos=NNS lemma=owl upos=NOUN] [hunted pos=VBD lemma=hunt upos=VERB]");
        QVERIFY(read.says("word,pos,lemma,upos"));
        QCOMPARE(Ingested("a.vrt", "1\tOwls\towl-n\n2\thunt\thunt-v\n").structure,
                 u"[Owls id=1 lempos=owl-n] [hunt id=2 lempos=hunt-v]");
    }

    void aCommentNamesTheColumns()
    {
        const Ingested read("a",
                            "<!-- #vrt positional-attributes: ref word lex/ -->\n7\tR&amp;D\t|a&amp;b|\n");
        QCOMPARE(read.structure, u"[R&D ref=7 lex=|a&b|]");
        QVERIFY(read.notes.empty());
    }

    void theSettingOverridesTheComment()
    {
        const std::string file = "<!-- #vrt positional-attributes: word a b -->\nowls\tx\towl\n";
        QCOMPARE(Ingested("a", file, {u"input.columns=word,-,lemma"_s}).structure, u"[owls lemma=owl]");
        QCOMPARE(Ingested("a", file, {u"input.columns=word,tag"_s}).noted(NoteKind::Doubtful), u"a");
        for (const QString &faulty : {u"input.columns=word,word"_s, u"input.columns=word,,tag"_s})
            QVERIFY(failsAs(Error::Kind::Usage, [&] { Ingested("a", file, {faulty}); }));
    }

    void thePreviewShowsTheNames()
    {
        const Folder folder;
        folder.write("a.vrt", "Owls\towl\tNOUN\n");
        jobs::Job job;
        QCOMPARE(ingest::preview({folder.path()}, u"a.vrt"_s, {}, {}, job).columns,
                 (QStringList{u"word"_s, u"lemma"_s, u"upos"_s}));
    }

    void sentencesAndParagraphsAreStated()
    {
        QCOMPARE(Ingested("a.vrt", "<p>\n<s>\nB\n\n.\n</s>\n<s>\nso\n</s>\n</p>\n<p>\n<s>\nno\n").structure,
                 u"§[B] [.]\n§[so]\n\n¶§[no]");
        QCOMPARE(Ingested("a.vrt", "B\n.\n\nso\n").structure, u"§[B] [.]\n§[so]");
        QCOMPARE(Ingested("a.vrt", "<text>\nB\n</text>\n\n<text>\nso\n</text>\n").structure, u"[B][so]");
    }

    void eachTextHasTheFieldsOfItsDoc()
    {
        const Ingested read("a.vrt", "<doc year=1990>\n<text id='a' género='x'>\nowl\n</text>\n"
                                     "<text id='b'>\ncat\n</text>\n</doc>\n<doc>\nfox\n");
        QCOMPARE(read.names, (QStringList{u"a"_s, u"b"_s, u"a.vrt:3"_s}));
        QCOMPARE(read.metadata.join(u'|'), uR"({"year":"1990","género":"x"}|{"year":"1990"}|)");
    }

    void aTaggersOutputNeedsNoStructure()
    {
        QCOMPARE(Ingested("a.txt", "The\tDT\tthe\nowls\tNNS\towl\nleft\tVVD\tleave\n.\tSENT\t.\n").text(),
                 u"The owls left .");
    }
};

GRAMSCOPE_TEST(VerticalTest)

} // namespace gramscope::test

#include "verticaltest.moc"
