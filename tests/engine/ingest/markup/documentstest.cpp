#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class DocumentsTest : public QObject
{
    Q_OBJECT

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
};

GRAMSCOPE_TEST(DocumentsTest)

} // namespace gramscope::test

#include "documentstest.moc"
