#include "engine/analysis/tablewriter.h"
#include "engine/core/query.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

using namespace Qt::StringLiterals;
using namespace gramscope::analysis;

namespace gramscope::test {

class TableWriterTest : public QObject
{
    Q_OBJECT

    static std::string written(TableFormat format, const Cell &first, const Cell &second)
    {
        std::string out;
        TableWriter writer(format, {u"a"_s, u"b"_s}, [&](std::string_view bytes) { out += bytes; });
        writer.addRow({first, second});
        writer.flush();
        return out;
    }

private Q_SLOTS:
    void quotesAsSpreadsheetsExpect()
    {
        QCOMPARE(written(TableFormat::Csv, "x,\"y\"\n", 1.5), "a,b\r\n\"x,\"\"y\"\"\n\",1.5\r\n");
        QCOMPARE(written(TableFormat::ExcelCsv, "é", UINT64_MAX), "\ufeffa,b\r\né,18446744073709551615\r\n");
        QCOMPARE(written(TableFormat::Tsv, "x,y", "\"z"), "a\tb\nx,y\t\"\"\"z\"\n");
    }

    void formulasStayTextAndNumbersStayNumbers()
    {
        for (const std::string formula : {"=1+1", "+1", "-1", "@SUM(A1)", "  =1"})
            QCOMPARE(written(TableFormat::Csv, formula, -1.0), "a,b\r\n'" + formula + ",-1\r\n");
        QCOMPARE(written(TableFormat::Csv, "x;=1", "y"), "a,b\r\n\"x;=1\",y\r\n");
    }

    void jsonReadsBackWhateverTheText()
    {
        const std::string text("\"\\\n\0\x1b\u2028é😀=", 15);
        const std::array<std::string_view, 2> words{"[", "b"};
        const std::string line =
            written(TableFormat::JsonLines, text, std::span<const std::string_view>(words));
        const QJsonDocument json = QJsonDocument::fromJson(QByteArray::fromStdString(line));
        QCOMPARE(json[u"a"].toString().toStdString(), text);
        QCOMPARE(json[u"b"].toVariant().toStringList().join(u'|'), u"[|b");
        QCOMPARE(std::ranges::count(line, '\n'), 1);
    }

    void aCancelledExportKeepsTheOldFile()
    {
        const Folder folder;
        const QString path = folder.write("rows.csv", "old");
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
            exportTable(path, TableFormat::Csv, {u"a"_s}, [](TableWriter &) { throwCancelled(); });
        }));
        QCOMPARE(readFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    }
};

GRAMSCOPE_TEST(TableWriterTest)

} // namespace gramscope::test

#include "tablewritertest.moc"
