#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class DocumentsTest : public QObject
{
    Q_OBJECT

    static std::string conlluRow(const std::string &id, const std::string &form,
                                 const std::string &misc = "_")
    {
        return id + '\t' + form + "\t_\t_\t_\t_\t0\t_\t_\t" + misc + '\n';
    }

private Q_SLOTS:
    void aDocumentIsAFileAParagraphOrALine()
    {
        const std::string text = "\nred owl\r\nflies \r\n \r\n\r\ncat\n";
        QCOMPARE(Ingested("a", text, {u"input.document=paragraph"_s}).text(), u"red owl\nflies|cat");
        const Ingested lines("a", text, {u"input.document=line"_s});
        QCOMPARE(lines.text(), u"red owl|flies|cat");
        QCOMPARE(lines.names.last(), u"a:3");
    }

    void gutenbergsNoticesAreDropped()
    {
        const std::string book = "Notice\n*** START OF THIS PROJECT GUTENBERG EBOOK\nOWLS ***\nowl\n"
                                 "***END OF THE PROJECT GUTENBERG EBOOK OWLS***\nLicence\n";
        QCOMPARE(Ingested("a", book + book).text(), u"owl\nowl\n");
        QVERIFY(Ingested("a", book, {u"input.gutenberg=keep"_s}).text().contains(u"Licence"));
        QCOMPARE(Ingested("a", book.substr(0, book.find("***END"))).noted(NoteKind::Doubtful), u"a");
    }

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

    void teiGivesOnlyItsText()
    {
        QCOMPARE(Ingested("a", "<TEI><teiHeader><title>T</title></teiHeader><text><p>o<hi>w</hi>l <choice> "
                               "<sic>teh</sic> <corr>the</corr>"
                               "</choice> ca\n<lb break='no'/>t<note>Mew.</note> "
                               "sat</p><l>caf&eacute;</l><l><![CDATA[a<b]]></l></text></TEI>")
                     .text(),
                 u"owl teh cat sat\n\nMew.\n\ncafé\na<b");
        QCOMPARE(Ingested("a.xml", "<row><who>owl</who><what>flies</what></row>\n<row>cat</row>").text(),
                 u"owl\n\nflies\n\ncat");
    }

    void taggedWordsAreSpacedRightly()
    {
        QCOMPARE(Ingested("a.xml", "<bncDoc><s><w>I </w><w>do</w><w>n't</w><c>.</c></s></bncDoc>").text(),
                 u"I don't.");
        QCOMPARE(Ingested("a.xml", "<s><w>red</w><w>owl</w><pc>.</pc></s>").text(), u"red owl.");
    }

    void officeDocumentsAreReadInOrder()
    {
        const std::string docx = archived(
            {{"[Content_Types].xml", "<Types/>"},
             {"word/footnotes.xml", "<w:footnotes><w:p><w:r><w:t>Note</w:t></w:r></w:p></w:footnotes>"},
             {"word/document.xml",
              "<w:document>\n<w:p><w:r><w:t>o</w:t></w:r>\n<w:r><w:t>wl</w:t><w:tab/><w:t>cat</w:t></w:r>"
              "<w:del><w:r><w:delText>x</w:delText></w:r></w:del><w:instrText>PAGE</w:instrText></w:p></"
              "w:document>"}},
            "zip");
        QCOMPARE(Ingested("a", docx).text(), u"owl cat\n\nNote");

        const std::string odt =
            archived({{"content.xml",
                       "<office:text><text:h>Owls</text:h><text:p>a<text:s/>b<text:note><text:note-citation>1"
                       "</text:note-citation><text:p>Note</text:p></text:note> c</text:p></office:text>"}},
                     "zip");
        QCOMPARE(Ingested("a.odt", odt).text(), u"Owls\n\na b c\n\nNote");

        const std::string epub =
            archived({{"META-INF/container.xml", "<container><rootfile full-path='b/p.opf'/></container>"},
                      {"b/a.xhtml", "<html><head><title/></head><body><p>second</p></body></html>"},
                      {"b/z z.xhtml", "<p>first</p>"},
                      {"b/p.opf", "<package><item id='a' href='a.xhtml'/><item id='z' "
                                  "href='z%20z.xhtml'/><item id='m' href='missing'/><itemref "
                                  "idref='m'/><itemref idref='z'/><itemref idref='a'/></package>"}},
                     "zip");
        QCOMPARE(Ingested("a.epub", epub).text(), u"first\n\nsecond");
        QCOMPARE(Ingested("a.epub", epub).noted(NoteKind::Damaged), u"a.epub");
        QCOMPARE(
            Ingested("a.xlsx", archived({{"xl/workbook.xml", "<a>x</a>"}}, "zip")).noted(NoteKind::Skipped),
            u"a.xlsx");
        QCOMPARE(Ingested("a.docx", docx.substr(0, 300)).noted(NoteKind::Damaged), u"a.docx");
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

GRAMSCOPE_TEST(DocumentsTest)

} // namespace gramscope::test

#include "documentstest.moc"
