#include "tests/engine/ingest/fixtures.h"

namespace gramscope::test {

class OfficeTest : public QObject
{
    Q_OBJECT

    static std::string link(const std::string &type, const std::string &target)
    {
        return "<Relationships><Relationship Id='r' Type='http://example.org/" + type + "' Target='" + target
               + "'/></Relationships>";
    }

    static std::string run(const std::string &text) { return "<w:r><w:t>" + text + "</w:t></w:r>"; }

    static std::string docx(const std::string &body, InputFiles parts = {})
    {
        parts.emplace_back("word/document.xml", "<w:document><w:body>" + body + "</w:body></w:document>");
        return archived(parts, "zip");
    }

    static QString textOfDocx(const std::string &body) { return Ingested("a.docx", docx(body)).text(); }

    static Ingested importing(const std::string &name, const std::string &content)
    {
        return {"a.docx", docx("<w:p>" + run("a") + "</w:p><w:altChunk r:id='r'/><w:p>" + run("z") + "</w:p>",
                               {{"word/_rels/document.xml.rels", link("aFChunk", "/word/" + name)},
                                {"word/" + name, content}})};
    }

    static Ingested epub(const std::string &list, InputFiles parts)
    {
        parts.emplace_back("META-INF/container.xml", "<container><rootfile full-path='p.opf'/></container>");
        parts.emplace_back("p.opf", "<package>" + list + "</package>");
        return {"a.epub", archived(parts, "zip")};
    }

private Q_SLOTS:
    void embeddedObjectsAreNoted()
    {
        QVERIFY(Ingested("a.docx", docx("<w:p>" + run("a") + "</w:p>",
                                        {{"word/_rels/document.xml.rels", link("chart", "charts/a.xml")}}))
                    .says("charts"));
        QVERIFY(Ingested("a.odt",
                         archived({{"content.xml",
                                    "<d><office:text><text:p>a<draw:object/></text:p></office:text></d>"}},
                                  "zip"))
                    .says("charts"));
    }

    void thePartsOfADocxAreFoundByTheirRelationships()
    {
        QCOMPARE(
            Ingested("a.docx", archived({{"_rels/.rels", link("officeDocument", "/word/Other.xml")},
                                         {"word/other.xml", "<w:p>" + run("owl") + "</w:p>"},
                                         {"word/_rels/other.xml.rels", link("footnotes", "../notes.xml")},
                                         {"notes.xml", "<w:p>" + run("Note") + "</w:p>"}},
                                        "zip"))
                .text(),
            u"owl\n\nNote");
    }

    void importedDocumentsAreReadInTheirPlace()
    {
        QCOMPARE(importing("b.html", "<p>red <b>owl").text(), u"a\n\nred owl\n\nz");
        QCOMPARE(importing("b.txt", "<red> owl").text(), u"a\n\n<red> owl\n\nz");
        QCOMPARE(importing("b.docx", docx("<w:p>" + run("owl") + "</w:p>")).text(), u"a\n\nowl\n\nz");
        const Ingested unread = importing("b.rtf", "{\\rtf1 owl}");
        QCOMPARE(unread.text(), u"a\n\nz");
        QVERIFY(unread.says("word/b.rtf"));
    }

    void aFallbackCountsIfTheChoiceHasNoText()
    {
        const auto either = [](const std::string &choice) {
            return textOfDocx("<w:p>" + run("a") + "<mc:AlternateContent><mc:Choice>" + choice
                              + "</mc:Choice><mc:Fallback><w:t>😊</w:t></mc:Fallback></mc:AlternateContent>"
                              + run("b") + "</w:p>");
        };
        QCOMPARE(either("<w16se:symEx/>"), u"a😊b");
        QCOMPARE(
            either("<w:txbxContent><w:p>" + run("c") + "</w:p><w:p>" + run("d") + "</w:p></w:txbxContent>"),
            u"a b\n\nc\n\nd");
    }

    void dropCapsAndDeletedMarksEndNoParagraph()
    {
        for (const std::string property : {"<w:framePr w:dropCap='drop'/>", "<w:rPr><w:del/></w:rPr>"}) {
            QCOMPARE(textOfDocx("<w:p><w:pPr>" + property + "</w:pPr>" + run("O")
                                + "</w:p><w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>" + run("wl")
                                + "</w:p><w:p>" + run("cat") + "</w:p>"),
                     u"Owl\n\ncat");
        }
    }

    void symbolsAndFractionsPartWords()
    {
        QCOMPARE(textOfDocx(
                     "<w:p>" + run("a")
                     + "<w:sym w:font='Wingdings' w:char='F0E0'/><w:sym w:font='Symbol' w:char='F06D'/>"
                     + run("m") + "<m:f><m:num><m:t>1</m:t></m:num><m:den><m:t>2</m:t></m:den></m:f></w:p>"),
                 u"a μm 1 2");
    }

    void aNotesOwnMarkIsNotText()
    {
        QCOMPARE(textOfDocx("<w:p>" + run("owl")
                            + "<w:r><w:footnoteReference w:customMarkFollows='1'/><w:t>a</w:t></w:r>"
                            + run(" b") + "</w:p>"),
                 u"owl b");
    }

    void shapesInAnOdtCutNoSentence()
    {
        QCOMPARE(
            Ingested(
                "a.odt",
                archived(
                    {{"content.xml",
                      "<office:text><text:p>the "
                      "har<draw:custom-shape><svg:title>Star</svg:title><text:p>a</text:p><text:p>b</"
                      "text:p></draw:custom-shape>bour<draw:frame "
                      "text:anchor-type='as-char'><draw:image/></draw:frame>wall</text:p></office:text>"}},
                    "zip"))
                .text(),
            u"the harbour wall\n\na\n\nb");
    }

    void picturesInTheSpineAreNoDamage()
    {
        const Ingested read =
            epub("<item id='p' href='p.jpg' media-type='image/jpeg' fallback='c'/><item id='q' href='q.png' "
                 "media-type='image/png'/><item id='c' href='c.xhtml'/><item id='s' href='s.svg' "
                 "media-type='image/svg+xml'/><itemref idref='q'/><itemref idref='p'/><itemref "
                 "idref='s'/><itemref idref='c'/>",
                 {{"p.jpg", "\xff\xd8"},
                  {"c.xhtml", "<p>owl"},
                  {"s.svg", "<svg><title>x</title><text>cat</text></svg>"}});
        QCOMPARE(read.text(), u"owl\n\ncat");
        QVERIFY(read.notes.empty());
    }

    void aChapterIsXhtmlUnderAnySpellingOfItsName()
    {
        const std::string chapter =
            "<p><![CDATA[a<b &amp;]]> <span epub:type='pagebreak'/>c<a epub:type='noteref'>1</a></p>";
        for (const auto &[url, name] :
             InputFiles{{"cafe%CC%81.xhtml", "caf\u00e9.xhtml"}, {"caf\u00e9.xhtml", "cafe\u0301.xhtml"}})
            QCOMPARE(epub("<item id='c' href='" + url + "'/><itemref idref='c'/>", {{name, chapter}}).text(),
                     u"a<b &amp; c");
    }

    void propertiesGiveFields()
    {
        const QStringView fields = uR"({"title":"Owls","author":"Owl","date":"2001-02-03"})";
        const std::string names = "<dc:title>Owls</dc:title><dc:creator>Owl</dc:creator>";
        const std::string dated = names + "<dc:date>2001-02-03T04:05:06</dc:date>";
        QCOMPARE(
            Ingested("a.docx",
                     docx(run("owl"), {{"docProps/core.xml",
                                        names + "<dcterms:created>2001-02-03T04:05:06Z</dcterms:created>"}}))
                .metadata.first(),
            fields);
        QCOMPARE(Ingested("a.odt",
                          archived({{"content.xml", "<office:text>owl</office:text>"}, {"meta.xml", dated}},
                                   "zip"))
                     .metadata.first(),
                 fields);
        QCOMPARE(epub(dated + "<item id='c' href='c'/><itemref idref='c'/>", {{"c", "<title>One</title>owl"}})
                     .metadata.first(),
                 fields);
    }

    void brokenPropertiesCostNoText()
    {
        const Ingested read("a.docx",
                            docx(run("owl"), {{"docProps/core.xml", "<a></b>"}, {"_rels/.rels", "<a></b>"}}));
        QCOMPARE(read.text(), u"owl");
        QCOMPARE(read.noted(NoteKind::Doubtful), u"a.docx");
        QCOMPARE(read.noted(NoteKind::Damaged), u"");
    }
};

GRAMSCOPE_TEST(OfficeTest)

} // namespace gramscope::test

#include "officetest.moc"
