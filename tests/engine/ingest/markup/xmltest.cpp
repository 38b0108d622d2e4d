#include "tests/engine/ingest/fixtures.h"

using namespace std::string_literals;

namespace gramscope::test {

class XmlTest : public QObject
{
    Q_OBJECT

    static std::string attributes(int count)
    {
        std::string all;
        for (int number = 0; number < count; ++number)
            all += " a" + std::to_string(number) + " = '>'";
        return all;
    }

    /// A DOCTYPE in which the entity e stands for 10^12 times `innermost`.
    static std::string multiplying(const std::string &innermost)
    {
        std::string doctype = "<!DOCTYPE a [<!ENTITY e0 '" + innermost + "'>";
        for (int level = 1; level <= 12; ++level)
            doctype += "<!ENTITY e" + std::to_string(level) + " '"
                       + repeated("&e" + std::to_string(level - 1) + ';', 10) + "'>";
        return doctype + "<!ENTITY e '&e12;'>]>";
    }

private Q_SLOTS:
    void brokenXmlKeepsWhatCameBefore()
    {
        for (const char *xml :
             {"<a><p>owl</p><p>cat</q></a>", "<a><p>owl</p><p>", "<!DOCTYPE a><a><p>owl</p>"}) {
            const Ingested read("a.xml", xml);
            QVERIFY(read.text().startsWith(u"owl"));
            QCOMPARE(read.noted(NoteKind::Damaged), u"a.xml");
        }
    }

    void externalEntitiesAreNeverLoaded()
    {
        const Folder folder;
        const std::string other = folder.write("other", "secret").toStdString();
        const Ingested read("a.xml", "<!DOCTYPE a [<!ENTITY in 'owl'><!ENTITY out SYSTEM 'file://" + other
                                         + "'>]><a>&in; &out;</a>");
        QVERIFY(read.text().startsWith(u"owl") && !read.text().contains(u"secret"));
        QVERIFY(read.says("external"));
    }

    void anyPrologIsPassedOver()
    {
        for (const std::string &prolog :
             {"\n<?xml version='1.0'?><!DOCTYPE a>"s,
              "<?xml version='1.1'\n encoding='UTF-8'?>\n<!DOCTYPE a>"s, "<!-- <!DOCTYPE b> --><?style a?>"s,
              "<!--" + std::string(70'000, 'x') + "--><!DOCTYPE a SYSTEM 'a[>.dtd'>",
              "<!DOCTYPE a [<!-- it's ] --><!ATTLIST a b CDATA ']>'><!ENTITY % p SYSTEM 'p'>%p;"
              "<!ENTITY picture SYSTEM 'a.png' NDATA png> ] >"s}) {
            const Ingested read("a.xml", prolog + "<p>owl</p><p>cat</p>");
            QCOMPARE(read.text(), u"owl\n\ncat");
            QVERIFY(read.notes.empty());
        }
    }

    void faultsAreGivenTheirLine()
    {
        QVERIFY(
            Ingested("a.xml", "<?xml version='1.0'?>\n<!DOCTYPE a [\n]>\n<a>\n</b>owl</a>").says("line 5"));
        QVERIFY(Ingested("a.xml", "<!DOCTYPE a [\nowl]><a/>").says("line 2"));
        QVERIFY(Ingested("a.xml", "<!DOCTYPE a [<!ENTITY e 'owl").says("too early"));
    }

    void declaredEntitiesAreExpanded()
    {
        const Ingested read("a.xml",
                            "<!DOCTYPE a [<!ENTITY none ''><!ENTITY who \"the &bird;'s\"><!ENTITY bird 'o<hi "
                            "r=\"b\">w</hi>l'>"
                            "<!ENTITY bird 'cat'><!ENTITY signs '&#38;#60;&#xe9;\"'><!ENTITY raw "
                            "'<![CDATA[\"]]>'>]><a b=\"&signs;&none;\">&who;&none; &signs;&raw;</a>");
        QCOMPARE(read.text(), u"the owl's <é\"\"");
        QVERIFY(read.notes.empty());

        const std::string licence = repeated("owl ", 5000) + "cat";
        QCOMPARE(
            Ingested("a.xml", "<!DOCTYPE a [<!ENTITY e '" + licence + "'>]><a>&e;</a>").text().toStdString(),
            licence);
    }

    void entitiesOfHtmlAreNeverMarkup()
    {
        QCOMPARE(Ingested("a.xml", "<a b=\"&QUOT;\">&LT;b&GT; &AMP;&semi; &notowl;</a>").text(),
                 u"<b> &; \ufffd");
    }

    void controlCharactersAreReported()
    {
        const Ingested read("a.xml", "<a>The red\x1bowl</a>");
        QCOMPARE(read.text(), u"The red owl");
        QCOMPARE(read.noted(NoteKind::Repaired), u"a.xml");
    }

    void depthIsLimited()
    {
        QCOMPARE(Ingested("a.xml", repeated("<a>", 4096) + "owl" + repeated("</a>", 4096)).text(), u"owl");
        QVERIFY(Ingested("a.xml", repeated("<a>", 4097)).says("more than 4096 deep"));
    }

    void attributesAreLimited()
    {
        QCOMPARE(Ingested("a.xml", "<a" + attributes(4096) + ">owl</a>").text(), u"owl");
        QVERIFY(Ingested("a.xml", "<a" + attributes(4097) + ">owl</a>").says("4096 attributes"));
        QVERIFY(Ingested("a.xml", "<a>" + attributes(5000) + "<![CDATA[" + attributes(5000) + "]]></a>")
                    .notes.empty());
        QVERIFY(Ingested("a.xml", "<!DOCTYPE a [<!ENTITY e \"<b" + attributes(5000) + "/>\">]><a>&e;</a>")
                    .says("4096 attributes"));
        QVERIFY(Ingested("a.xml", "<!DOCTYPE a [<!ENTITY e '<b'>]><a>&e;" + attributes(5000) + "/></a>")
                    .says("inside a tag"));
    }

    void entitiesAreLimitedWhateverTheyHold()
    {
        for (const std::string &doctype : {multiplying("ha"), multiplying(""), multiplying("&e;"),
                                           "<!DOCTYPE a [<!ENTITY e '" + std::string(4000, 'x') + "'>]>"}) {
            QVERIFY(
                Ingested("a.xml", doctype + "<a>" + repeated("&e;", 1000) + "</a>").says("entities expand"));
            QVERIFY(Ingested("a.xml", doctype + "<a b='" + repeated("&e;", 1000) + "'/>")
                        .says("entities expand"));
        }
        QVERIFY(Ingested("a.xml", multiplying("<!-- -->") + "<a>&e;</a>").says("entities expand"));
    }

    void theListsOfAnEpubAreReadLikeOtherXml()
    {
        const auto book = [](const std::string &doctype, const std::string &title) {
            return archived(
                {{"META-INF/container.xml", "<container><rootfile full-path='p.opf'/></container>"},
                 {"a.xhtml", "<p>owl"},
                 {"p.opf", doctype + "<package><dc:title>" + title
                               + "</dc:title><item id='a' href='a.xhtml'/><itemref idref='a'/></package>"}},
                "zip");
        };
        QCOMPARE(Ingested("a.epub", book("", "Red&nbsp;owls")).text(), u"owl");
        QVERIFY(Ingested("a.epub", book(multiplying(""), "&e;")).says("entities expand"));
    }
};

GRAMSCOPE_TEST(XmlTest)

} // namespace gramscope::test

#include "xmltest.moc"
