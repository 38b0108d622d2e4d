#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class LinesTest : public QObject
{
    Q_OBJECT

    static std::string conlluRow(const std::string &id, const std::string &form,
                                 const std::string &misc = "_")
    {
        return id + '\t' + form + "\t_\t_\t_\t_\t0\t_\t_\t" + misc + '\n';
    }

private Q_SLOTS:
    void proseAndCodeStayAsTheyAre()
    {
        for (const auto &[name, text] : InputFiles{{"a.txt", "Well, text, and more\nyes, no, maybe so\n"},
                                                   {"a.txt", "text\nowl\ncat\n"},
                                                   {"a.txt", "Dear owl,\nTotal\t5\n"},
                                                   {"a.txt", "owl,1\ncat,2\n"},
                                                   {"a.txt", "<owl> said hello\n<cat> did not\n"},
                                                   {"a.txt", "<doc>\nThe owl & the cat\n</doc>\n"},
                                                   {"a.h", "#define A\t1\n#define B\t2\n"},
                                                   {"a.json", "[\n{\"event\": \"owl\"}\n]\n"}})
            QCOMPARE(Ingested(name, text).text().toStdString(), text);
        QCOMPARE(Ingested("a.svg", "<?xml version='1.0'?>\n<!-- x -->\n<svg><text>a</text></svg>")
                     .noted(NoteKind::Skipped),
                 u"a.svg");
    }

    void conlluTakesARangeOrItsParts()
    {
        const std::string treebank = "# newdoc id = one\n# text = x\n" + conlluRow("1-2", "du")
                                     + conlluRow("1", "de") + conlluRow("2", "le") + conlluRow("2.1", "ghost")
                                     + conlluRow("3", "pain", "SpaceAfter=No") + conlluRow("4", ".") + '\n'
                                     + conlluRow("1", "Oui") + "\n# newdoc\n" + conlluRow("1", "Non");
        const Ingested read("a", treebank);
        QCOMPARE(read.text(), u"du pain.\nOui|Non");
        QCOMPARE(read.names, (QStringList{u"one"_s, u"a:2"_s}));
        QVERIFY(Ingested("a", treebank, {u"input.multiword=parts"_s}).text().startsWith(u"de le pain."));
    }

    void conlluStatesItsSentencesAndTokens()
    {
        const Ingested read("a.conllu", "1-2\tdu\t_\t_\t_\t_\t_\t_\t_\t_\n"
                                        "1\tde\tde\tADP\t_\t_\t_\tcase\t_\t_\n"
                                        "2\tle\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
                                            + conlluRow("1-2", "don't") + conlluRow("1", "do")
                                            + conlluRow("2", "n't") + "\n# newpar\n" + conlluRow("1", "no"));
        QCOMPARE(read.structure, u"§[du word=de lemma=de upos=ADP deprel=case][ word=le]\n\n"
                                 "§[do][n't]\n\n¶§[no]");
    }

    void conlluKeepsTheCommentsOnItsDocuments()
    {
        const std::string row = conlluRow("1", "owl") + '\n';
        const Ingested read("a.conllu",
                            "# newdoc id = d\n# global.Entity = x\n# genre = news\n# sent_id = 1\n"
                            "# s_type = q\n# meta::title = Owls\n"
                                + row + "# speaker = A\n" + row + "# newdoc\n" + row);
        QCOMPARE(read.metadata.join(u'|'), uR"({"genre":"news","title":"Owls"}|)");
        const Ingested single("a.conllu", "# author = The cat\n# source = x\n" + row);
        QCOMPARE(single.names, QStringList{u"a.conllu"_s});
        QCOMPARE(single.metadata.first(), uR"({"author":"The cat"})");
    }

    void conlluHeedsItsLastColumnItemByItem()
    {
        QCOMPARE(Ingested("a.conllu", conlluRow("1", "a", "CorrectSpaceAfter=No")
                                          + conlluRow("2", "b", "X=1|SpaceAfter=No") + conlluRow("3", "c")
                                          + conlluRow("4", "d", "NewPar=Yes"))
                     .structure,
                 u"§[a] [b][c]\n\n¶[d]");
    }

    void aTreebankWithoutItsWordsIsDoubtful()
    {
        QCOMPARE(Ingested("a.conllu", conlluRow("1", "_") + conlluRow("2", "_")).noted(NoteKind::Doubtful),
                 u"a.conllu");
    }

    void verticalTextKeepsItsFirstColumn()
    {
        const Ingested read(
            "a",
            "<doc id=\"d\">\n<text "
            "year=\"1990\">\n<s>\nowls\tNN\n&amp;\tCC\n<\tSYM\ncats\tNN\n<g/>\n.\tP\n</s>\n</text>\n</doc>\n"
            "<text>\nfox\tNN\n</text>\n");
        QCOMPARE(read.text(), u"owls & < cats.|fox");
        QCOMPARE(read.names.first(), u"d");
        QCOMPARE(read.metadata.first(), uR"({"year":"1990"})");
    }

    void leipzigGivesItsSentencesAlone()
    {
        const std::string words = "1\tred owl\tred owl\t7\n2\tcat\tcat\t3\n";
        const Ingested read("a.tar.gz",
                            archived({{"e/eng_10K-words.txt", repeated(words, 50)},
                                      {"e/eng_10K-co_n.txt", "1\t2\t3\t4.5\n"},
                                      {"e/eng_10K-import.sql", "CREATE TABLE"},
                                      {"e/eng_10K-sources.txt", "1\thttp://x\t2020\n"},
                                      {"e/eng_10K-sentences.txt", "1\t\"Owls, he said.\n2\tCats\" too.\n"}},
                                     "pax", "gzip"));
        QCOMPARE(read.text(), u"\"Owls, he said.|Cats\" too.");
        QCOMPARE(read.notes.size(), 4U);
        QCOMPARE(Ingested("eng_10K-words.txt", words).counts(), u"cat=3 red owl=7");
    }
};

GRAMSCOPE_TEST(LinesTest)

} // namespace gramscope::test

#include "linestest.moc"
