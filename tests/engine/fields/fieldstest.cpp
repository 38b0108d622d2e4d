#include "engine/documents/writer.h"
#include "engine/fields/builder.h"
#include "engine/fields/filter.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

namespace gramscope::test {

class FieldsTest : public QObject
{
    Q_OBJECT

    /// Documents named doc0, doc1 and so on.
    struct Stored
    {
        explicit Stored(const std::vector<Fields> &all)
        {
            store::Output text = temporaryOutput();
            documents::Writer writer(text, 20);
            for (int number = 0; const Fields &own : all) {
                writer.begin("doc" + std::to_string(number++), own);
                writer.end();
            }
            writer.finish();
            documents = documents::Collection(text.files());
            store::Output output = temporaryOutput();
            fields::build(documents, {}, 16 << 20, output, jobs::Job());
            table = fields::Table(output.files());
        }

        documents::Collection documents;
        fields::Table table;
    };

private Q_SLOTS:
    void columnsAgreeWithTheDocuments()
    {
        QVERIFY(holds(40, [] {
            std::vector<Fields> all(std::size_t(any::integer(1, 60)));
            std::map<std::string, std::map<std::uint32_t, std::string>> expected;
            for (std::uint32_t document = 0; document < all.size(); ++document) {
                for (const auto &[name, oneIn] :
                     {std::pair("common", 1), {"half", 2}, {"rare", 12}, {"é\"", 30}}) {
                    if (any::integer(1, oneIn) > 1)
                        continue;
                    const auto value = any::of<std::string>({"", "7", "10", "owl", "a\"\\\n", "学习"});
                    all[document].push_back({name, value});
                    if (!value.empty())
                        expected[name][document] = value;
                }
            }
            const Stored stored(all);
            requireEqual(stored.table.columns().size(), expected.size(), "fields");
            for (auto column = stored.table.columns().begin(); const auto &[name, values] : expected) {
                requireEqual(column->name(), name, "name");
                std::map<std::uint32_t, std::string> listed;
                column->forEach(
                    [&](DocumentId id, std::uint32_t value) { listed[number(id)] = column->text(value); });
                require(listed == values, "listed values");
                for (std::uint32_t document = 0; document < all.size(); ++document) {
                    const std::optional<std::uint32_t> value = column->valueOf(DocumentId(document));
                    requireEqual(value ? column->text(*value) : "",
                                 values.contains(document) ? values.at(document) : "", "value");
                }
                ++column;
            }
        }));
    }

    void aFieldHasTheTypeOfAllItsValues()
    {
        const Stored stored({{{"a", "10", true}, {"b", "1990-05-01"}, {"c", "10"}, {"d", "2001-02-30"}},
                             {{"a", "-2.5"}, {"b", "1989"}, {"c", "9 "}, {"d", "2001"}},
                             {{"a", "9"}, {"b", "1990-05-01T10:00"}, {"c", "10"}}});
        const auto describe = [&](std::size_t field) {
            const fields::Column &column = stored.table.columns().at(field);
            std::string values;
            for (std::uint32_t value = 0; value < column.valueCount(); ++value)
                values.append(column.text(value)) += '|';
            return std::pair(column.type(), values);
        };
        using namespace std::string_literals;
        QCOMPARE(describe(0), std::pair(fields::Type::Number, "-2.5|9|10|"s));
        QCOMPARE(describe(1), std::pair(fields::Type::Date, "1989|1990-05-01|1990-05-01T10:00|"s));
        QCOMPARE(describe(2), std::pair(fields::Type::Text, "10|9 |"s));
        QCOMPARE(describe(3).first, fields::Type::Text);
    }

    void aFilterLooksAtNamesAndValues()
    {
        const Stored stored({{{"by", "Ann Lee"}, {"year", "1900", true}}, {{"By", "a:b"}}, {}});
        const auto passing = [&](const char *filter) {
            std::string passes;
            const DocumentChoice choice =
                fields::documentsPassing(QString::fromUtf8(filter), stored.documents, stored.table);
            for (std::uint32_t document = 0; document < stored.documents.count(); ++document)
                passes += choice.contains(DocumentId(document)) ? '1' : '0';
            return passes;
        };
        QCOMPARE(passing(""), "111");
        QCOMPARE(passing("\"ann l\" year:19"), "100");
        QCOMPARE(passing("BY:A"), "110");
        QCOMPARE(passing("a:b"), "010");
        QCOMPARE(passing("-by:a name:doc"), "001");
        for (const char *filter : {"year>=1900", "year<=1900", "year>1899", "year<1901", "year>900"})
            QCOMPARE(passing(filter), "100");
        for (const char *filter : {"year>1900", "year<1900", "year>=1901", "year<=900"})
            QCOMPARE(passing(filter), "000");
        QVERIFY(errorOf([&] { passing("yaer>=1900"); }));
    }
};

GRAMSCOPE_TEST(FieldsTest)

} // namespace gramscope::test

#include "fieldstest.moc"
