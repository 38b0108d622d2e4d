#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class SheetsTest : public QObject
{
    Q_OBJECT

    static std::string row(const std::vector<std::string> &cells)
    {
        std::string xml = "<row>";
        for (const std::string &cell : cells)
            xml += "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        return xml + "</row>";
    }

    /// Its second style is a date, and it has one shared string.
    static std::string xlsx(const std::vector<std::string> &sheets)
    {
        InputFiles parts{
            {"[Content_Types].xml", "<Types/>"},
            {"xl/styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d/m/yy'/></numFmts>"
                              "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"},
            {"xl/sharedStrings.xml",
             "<sst><si><r><t>red_x000D_\no</t></r><r><t>wl</t></r><rPh><t>x</t></rPh></si></sst>"}};
        QString entries;
        QString links;
        for (std::size_t number = 0; number < sheets.size(); ++number) {
            entries += u"<sheet name='S%1' r:id='r%1'/>"_s.arg(number);
            links += u"<Relationship Id='r%1' Type='x/worksheet' Target='/xl/%1.xml'/>"_s.arg(number);
            parts.emplace_back("xl/" + std::to_string(number) + ".xml",
                               "<worksheet><sheetData>" + sheets[number] + "</sheetData></worksheet>");
        }
        parts.emplace_back("xl/workbook.xml", "<workbook>" + entries.toStdString() + "</workbook>");
        parts.emplace_back("xl/_rels/workbook.xml.rels",
                           "<Relationships>" + links.toStdString() + "</Relationships>");
        return archived(parts, "zip");
    }

    static std::string ods(const std::string &rows)
    {
        return archived({{"content.xml", "<spreadsheet><table name='S'>" + rows + "</table></spreadsheet>"}},
                        "zip");
    }

private Q_SLOTS:
    void eachSheetIsReadAsCsvIs()
    {
        const Ingested read(
            "a.xlsx", xlsx({row({"A title"}) + row({"id", "text", "year"}) + row({"one", "red owl", "1990"}),
                            "", row({"text"}) + row({"a cat"})}));
        QCOMPARE(read.text(), u"red owl|a cat");
        QCOMPARE(read.names, (QStringList{u"one"_s, u"a.xlsx:2"_s}));
        QCOMPARE(read.metadata.first(), uR"({"sheet":"S0","year":"1990"})");
        QVERIFY(read.says("Sheet “S0”: 1 line"));
    }

    void aWorkbookIsKnownWithoutItsSuffix()
    {
        QCOMPARE(Ingested("export", xlsx({row({"text"}) + row({"owl"})})).text(), u"owl");
    }

    void cellsKeepTheirColumnsAndKinds()
    {
        const Ingested read("a.xlsx",
                            xlsx({row({"a", "b", "c", "d", "text"})
                                  + "<row><c s='1'><v>43893</v></c><c><v>0.30000000000000004</v></c>"
                                    "<c t='b'><v>1</v></c><c r='E2' t='s'><v>0</v></c></row>"}));
        QCOMPARE(read.text(), u"red\nowl");
        QCOMPARE(read.metadata.first(), uR"({"sheet":"S0","a":"2020-03-03","b":"0.3","c":"TRUE"})");
    }

    void aChosenColumnSelectsTheSheets()
    {
        const std::string book = xlsx({row({"Read me"}), row({"who", "review"}) + row({"x", "owl"})});
        const Ingested read("a.xlsx", book, {u"input.text-field=review"_s});
        QCOMPARE(read.text(), u"owl");
        QCOMPARE(read.noted(NoteKind::Damaged), QString());
        QCOMPARE(Ingested("a.xlsx", book, {u"input.text-field=cat"_s}).noted(NoteKind::Damaged), u"a.xlsx");
        QVERIFY(Ingested("a.xlsx", book).says("only column"));
    }

    void missingValuesAreReported()
    {
        QVERIFY(Ingested("a.xlsx", xlsx({row({"text"}) + "<row><c><f>A1</f></c></row>"})).says("formula"));
        QVERIFY(Ingested("a.xlsx", xlsx({"<row><c t='s'><v>9</v></c></row>"})).says("missing"));
        QVERIFY(Ingested("a.csv", "id,text,n\n1,owl,2\nTotal,,2\n").says("Line 3: The row has no text"));
    }

    void aDamagedSheetDoesNotStopTheNext()
    {
        const Ingested read("a.xlsx",
                            xlsx({row({"text"}) + row({"owl"}) + "<row></c>", row({"text"}) + row({"cat"})}));
        QCOMPARE(read.text(), u"owl|cat");
        QCOMPARE(read.noted(NoteKind::Damaged), u"a.xlsx");
    }

    void odsRepeatsItsRowsAndCells()
    {
        const Ingested read("a.ods", ods("<table-row><table-cell><p>date</p></table-cell><covered-table-cell "
                                         "number-columns-repeated='2'/>"
                                         "<table-cell><p>text</p></table-cell></table-row>"
                                         "<table-row number-rows-repeated='2'><table-cell value-type='date' "
                                         "date-value='2020-03-03'><p>3/3</p></table-cell>"
                                         "<table-cell "
                                         "number-columns-repeated='2'><p>x</p></"
                                         "table-cell><table-cell><annotation><p>no</p></annotation>"
                                         "<p>red<s/>o<span>w</span>l</p><p>flies</p></table-cell><table-cell "
                                         "number-columns-repeated='16380'/></table-row>"
                                         "<table-row number-rows-repeated='1048573'><table-cell "
                                         "number-columns-repeated='16384'/></table-row>"));
        QCOMPARE(read.text(), u"red owl\nflies|red owl\nflies");
        QCOMPARE(read.metadata.first(), uR"({"sheet":"S","date":"2020-03-03","2":"x","3":"x"})");
    }

    void repeatsHaveALimit()
    {
        QVERIFY(Ingested("a.ods", ods("<table-row><table-cell "
                                      "number-columns-repeated='99999'><p>x</p></table-cell></table-row>"))
                    .says("16384 columns"));
    }
};

GRAMSCOPE_TEST(SheetsTest)

} // namespace gramscope::test

#include "sheetstest.moc"
