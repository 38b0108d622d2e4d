#include "tests/engine/ingest/fixtures.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class RecordsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void jsonKeepsNamesAndPlainFields()
    {
        const Ingested read("a.json", "{\"url\":\"u\",\"body\":\"red\\nowl\",\"year\":1990,\"tags\":[1]}\n\n{"
                                      "\"id\":7,\"title\":\"T\",\"text\":\"cat\"}");
        QCOMPARE(read.text(), u"red\nowl|cat");
        QCOMPARE(read.names, (QStringList{u"u"_s, u"7"_s}));
        QCOMPARE(read.metadata, (QStringList{uR"({"year":1990})"_s, uR"({"title":"T"})"_s}));
    }

    void jsonMayBeLaidOutInAnyWay()
    {
        for (const char *json :
             {"[{\"text\":\"a}\"},{\"text\":\"b\"}]", "{\n \"text\": \"a}\"\n}\n{\n \"Text\": \"b\"\n}\n",
              "{\"data\":[{\"text\":\"a}\"},{\"text\":\"b\"}]}",
              "{\"x\":{\"text\":\"a}\"},\"y\":{\"text\":\"b\"}}",
              "{\"text\":\"a}\",\"n\":NaN}\r\n{\"text\":\"b\",\"n\":123456789012345678901234}\r\n"}) {
            const Ingested read("a", json);
            QCOMPARE(read.text(), u"a}|b");
            QVERIFY2(read.notes.empty(), json);
        }
    }

    void aBadJsonLineCostsOnlyItself()
    {
        const Ingested read("a.jsonl",
                            "{\"text\":\"a\n{\"text\":\"b\"}\n{\"id\":1}\n{\"text\":\"c\\ud83d\"}\n");
        QCOMPARE(read.text(), u"b|c\ufffd");
        QVERIFY(read.says("Line 1: It is not valid JSON") && read.says("Line 3") && read.says("Line 4"));
        QCOMPARE(Ingested("a.json", "[{\"text\":\"a\"},").noted(NoteKind::Damaged), u"a.json");
    }

    void noJsonNumberCostsItsRecord()
    {
        const Ingested read("a.jsonl", R"({"text":"owl","a":1e999,"b":-2.5E+400,"c":0.5})");
        QCOMPARE(read.metadata, QStringList{uR"({"a":"1e999","b":"-2.5E+400","c":0.5})"_s});
        QVERIFY(read.notes.empty());
    }

    void jsonDepthIsLimited()
    {
        const auto nested = [](std::size_t depth) {
            return R"({"text":"owl","x":)" + repeated("[", depth - 1) + repeated("]", depth - 1) + "}\n";
        };
        const Ingested read("a.jsonl", nested(1025) + nested(1024));
        QCOMPARE(read.text(), u"owl");
        QVERIFY(read.says("Line 1: Elements are nested more than 1024 deep"));
    }

    void anEscapedZeroIsASpaceAndIsReported()
    {
        const Ingested read("a.jsonl", R"({"text":"red\u0000owl"})");
        QCOMPARE(read.text(), u"red owl");
        QCOMPARE(read.noted(NoteKind::Repaired), u"a.jsonl");
    }

    void aFirstRecordWithoutTextDoesNotChangeTheField()
    {
        const Ingested read("a.jsonl", "{\"id\":\"a\",\"text\":null}\n{\"id\":\"b\",\"text\":\"owl\"}\n");
        QCOMPARE(read.text(), u"owl");
        QVERIFY(read.says("Line 1"));
    }

    void aNullTextIsNoDamage()
    {
        for (const char *json :
             {"{\"text\":null}\n{\"text\":\"owl\"}\nnull\n", R"([{"text":"owl"},{"Text":null}])",
              R"({"data":[{"body":null},{"body":"owl"}]})"}) {
            const Ingested read("a.jsonl", json);
            QCOMPARE(read.text(), u"owl");
            QCOMPARE(read.notes.size(), 1U);
            QCOMPARE(read.noted(NoteKind::Skipped), u"a.jsonl");
        }
        const Ingested inner("a.jsonl", "{\"a\":{\"b\":\"owl\"}}\n{\"a\":{\"b\":null}}\n{\"a\":null}\n",
                             {u"input.text-field=a.b"_s});
        QCOMPARE(inner.text(), u"owl");
        QVERIFY(inner.noted(NoteKind::Damaged).isEmpty());
    }

    void anEmptyFieldGivesWayToAFilledOne()
    {
        QCOMPARE(Ingested("a.jsonl", R"({"text":"","content":"owl"})").text(), u"owl");
    }

    void theJsonFieldIsGuessedOrChosen()
    {
        const std::string json = repeated(
            "{\"link\":\"http://example.org/a\",\"review\":\"a red owl\",\"by\":{\"name\":\"cat\"}}\n", 2);
        const Ingested guessed("a", json);
        QCOMPARE(guessed.text(), u"a red owl|a red owl");
        QVERIFY(guessed.says("“review”"));
        QCOMPARE(Ingested("a", json, {u"input.text-field=by.name"_s}).text(), u"cat|cat");
    }

    void csvIsTheSameHoweverItWasSaved()
    {
        for (const char *table : {"id,text\n1,\"red; \"\"owl\"\",\nflies\"\n2,a cat\n",
                                  "id;text\r\n1;\"red; \"\"owl\"\",\r\nflies\"\r\n;\r\n\r\n2;a cat",
                                  "ID\tText\r1\t\"red; \"\"owl\"\",\rflies\"\r2\ta cat\r",
                                  "Owls, cats and more\n\nid,text\n1,\"red; \"\"owl\"\",\nflies\"\n2,a cat\n",
                                  "Report;;\nid;text;\n1;\"red; \"\"owl\"\",\nflies\";\n2;a cat;\n",
                                  "sep=|\n\"id\"|\"text\"\n\"1\"|\"red; \"\"owl\"\",\nflies\"\n2|a cat\n"}) {
            for (const std::string &bytes : {std::string(table), encoded(table, "UTF-16")}) {
                const Ingested read("a.csv", bytes);
                QCOMPARE(read.text(), u"red; \"owl\",\nflies|a cat");
                QCOMPARE(read.names, (QStringList{u"1"_s, u"2"_s}));
                QCOMPARE(read.noted(NoteKind::Damaged), QString());
            }
        }
        QCOMPARE(Ingested("export", "id,text\n1,owl\n2,cat\n").text(), u"owl|cat");
    }

    void quotesMeanNothingInSomeTabbedFiles()
    {
        QCOMPARE(Ingested("a.tsv", "id\ttext\n1\t\"Hello\n2\tbye\"\n3\t\"So,\" he said\n").text(),
                 u"\"Hello|bye\"|\"So,\" he said");
    }

    void theColumnIsGuessedOrChosen()
    {
        const std::string table =
            "stars,review,who\n5,The owl was very good indeed,Ann\n1,The cat was not good at all,Bo\n";
        const Ingested guessed("a.csv", table);
        QCOMPARE(guessed.texts.first(), u"The owl was very good indeed");
        QCOMPARE(guessed.metadata.first(), uR"({"stars":"5","who":"Ann"})");
        QVERIFY(guessed.says("“review”"));
        QCOMPARE(Ingested("a.csv", table, {u"input.text-field=who"_s}).text(), u"Ann|Bo");
        QCOMPARE(Ingested("a.csv", table, {u"input.text-field=3"_s, u"input.header=false"_s}).text(),
                 u"who|Ann|Bo");
        QCOMPARE(Ingested("a.csv", table, {u"input.text-field=owl"_s}).noted(NoteKind::Damaged), u"a.csv");
        QCOMPARE(Ingested("a.csv", "1,a red owl\n2,a cat\n").text(), u"a red owl|a cat");
        QCOMPARE(Ingested("a.csv", "text\nred, red owl\ncat, too\n").text(), u"red, red owl|cat, too");
        QCOMPARE(Ingested("a.csv", "text,label\ngood,1\nbad,0\n").text(), u"good|bad");
    }

    void aStrayTableAmongManyFilesLosesNothing()
    {
        InputFiles files{{"a.csv", "leaf,name\n1,owl\n2\n"}, {"b.csv", "id,text\n1,cat\n"}};
        for (int number = 0; number < 60; ++number)
            files.emplace_back("t" + std::to_string(number), numbersUpTo(100));
        const Ingested read(files);
        QVERIFY(read.text().startsWith(u"leaf,name\n1,owl\n2\n|cat|"));
        QCOMPARE(read.noted(NoteKind::Guessed), u"a.csv");
    }

    void raggedRowsAreReported()
    {
        const Ingested joined("a.csv", "id,text\n1,red, red owl\n2,cat\n3,fox\n");
        QCOMPARE(joined.text(), u"red, red owl|cat|fox");
        QCOMPARE(joined.noted(NoteKind::Repaired), u"a.csv");
        for (const char *table : {"text,id\nred, red owl,1\ncat,2\nfox,3\n", "id,text\n1\n2,cat\n3,fox\n",
                                  "id,text\n1,\"owl\n2,cat\n3,fox\n"}) {
            const Ingested read("a.csv", table);
            QVERIFY(read.text().endsWith(u"cat|fox"));
            QVERIFY(read.noted(NoteKind::Damaged) == u"a.csv" && read.says("Line 2"));
        }
    }
};

GRAMSCOPE_TEST(RecordsTest)

} // namespace gramscope::test

#include "recordstest.moc"
