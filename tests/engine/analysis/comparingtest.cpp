#include "engine/analysis/documentlist.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/corpus/metadata.h"
#include "engine/fields/filtertext.h"
#include "engine/fields/namepattern.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

using namespace Qt::StringLiterals;

class ComparingTest : public QObject
{
    Q_OBJECT

    /// Four documents, of which a table describes three.
    struct Described : CorpusFixture
    {
        Described()
            : CorpusFixture({"owl owl cat", "cat fox", "Owl fox fox fox", "cat"})
        {
            const QString table =
                folder.write("fields.csv", "file,year,by\n00.txt,1901,a|b\n01,1909,Ann Lee\n"
                                           "02.txt,1925,Ann Lee\nlost.txt,1999,x\n");
            const corpus::BuildResult result = corpus::setFields(path, table, job);
            corpus = result.corpus;
            for (const ingest::Note &note : result.notes)
                notes += note.reason;
        }

        QString passing(const QString &filter) const
        {
            QString numbers;
            for (const DocumentId id : query::documentsOf(*corpus, query::Subcorpus::of(corpus, filter), job))
                numbers += QString::number(number(id));
            return numbers;
        }

        QString notes;
    };

private Q_SLOTS:
    void keynessFollowsItsFormulas()
    {
        using enum analysis::Keyness;
        const auto score = [](analysis::Keyness measure, std::uint64_t b) {
            return QString::number(analysis::keyness(measure, {30, b}, {1000, 2000}), 'f', 3);
        };
        QCOMPARE(score(LogLikelihood, 10), u"29.039"); // 2 (30 ln 2.25 + 10 ln 0.375)
        QCOMPARE(score(ChiSquared, 10), u"31.672"); // 3000 · 50000² / (1000 · 2000 · 40 · 2960)
        QCOMPARE(score(LogRatio, 10), u"2.585"); // log2 6
        QCOMPARE(score(LogRatio, 0), u"6.907"); // log2 120
        QCOMPARE(score(SimpleMaths, 10), u"5.999"); // 30001 / 5001
    }

    void filtersChooseDocuments()
    {
        const Described described;
        const std::vector<std::pair<QString, QString>> cases{
            {u"year=1901|1925"_s, u"02"_s},
            {u"year=1905.."_s, u"12"_s},
            {u"year="_s, u"3"_s},
            {u"-year=..1909"_s, u"23"_s},
            {u"by:lee"_s, u"12"_s},
            {u"by=Ann"_s, {}},
            {u"#=2..3 -01.txt"_s, u"2"_s},
            {u"-source="_s, u"0123"_s},
            {fields::termFor(u"by"_s, {u"a|b"_s}), u"0"_s},
            {fields::negated(u"by:lee year=1925"_s), u"013"_s},
        };
        for (const auto &[filter, numbers] : cases)
            QCOMPARE(QString(filter + u' ' + described.passing(filter)), QString(filter + u' ' + numbers));

        const std::optional<Error> unknown = errorOf([&] { described.passing(u"yaer=1901"_s); });
        QVERIFY(unknown && QString::fromUtf8(unknown->what()).contains(u"year"));
    }

    void subcorporaAndTablesStayWithTheCorpus()
    {
        Described described;
        corpus::saveSubcorpus(described.path, u"late"_s, u"year=1909.."_s, described.job);
        described.corpus = corpus::readSourcesAgain(described.path, described.job).corpus;
        QCOMPARE(described.passing(u"@late"_s), u"12");
        QVERIFY(failsAs(Error::Kind::Usage, [&] { described.passing(u"@early"_s); }));
    }

    void whatFindsNoPartnerIsReported()
    {
        Described described;
        QVERIFY(described.notes.contains(u"lost.txt"));
        QVERIFY(described.notes.contains(u"03.txt"));
        const QString table = described.folder.write("other.csv", "file,year\nlost.txt,1999\n");
        QVERIFY(
            failsAs(Error::Kind::Input, [&] { corpus::setFields(described.path, table, described.job); }));
    }

    void documentsOfOneNameAreToldApart()
    {
        const Folder folder;
        const QStringList inputs{folder.write("good/1.txt", "owl"), folder.write("bad/1.txt", "fox")};
        jobs::Job job;
        const corpus::CorpusPtr built =
            corpus::build({.path = folder.path("c.gramscope"), .inputs = inputs}, job).corpus;
        QVERIFY(corpus::labelOf(*built, DocumentId(0)) != corpus::labelOf(*built, DocumentId(1)));
    }

    void namesGiveFields()
    {
        const QString pattern = fields::NamePattern::proposeFor(
            {u"a/1961-Kennedy.txt"_s, u"a/1965-Johnson.txt"_s, u"a/1969-Nixon.txt"_s, u"a/1973-Nixon.txt"_s});
        QVERIFY(pattern.startsWith(u"{year}-{"));
        const fields::NamePattern names(u"{year}-{author}.txt"_s);
        QVERIFY(names.fieldsOf(u"x/1837-Van-Buren.txt"_s)
                == (Fields{{"year", "1837"}, {"author", "Van-Buren"}}));
        QVERIFY(!names.fieldsOf(u"README"_s));
    }

    void frequencyGroupsYearsAndKeepsPartsWithoutHits()
    {
        Described described;
        const auto rowsBy = [&](const analysis::Breakdown &breakdown) {
            QStringList rows;
            const query::HitsPtr hits = hitsOf(described.corpus, {kinds::Lexicon, "owl"});
            for (const auto &row : analysis::findFrequency(*hits, breakdown, described.job).rows)
                rows << u"%1 %2/%3"_s.arg(QString::fromStdString(row.value)).arg(row.hits).arg(row.words);
            rows.sort();
            return rows.join(u',');
        };
        QCOMPARE(rowsBy({u"year"_s}), u" 0/1,1901 2/3,1909 0/2,1925 1/4");
        QCOMPARE(rowsBy({u"year"_s, 10}), u" 0/1,1900..1909 2/5,1920..1929 1/4");
    }

    void aPartThatRecursInTheNamesIsProposedAsAField()
    {
        QStringList names;
        for (const char *name : {"ann_owls", "ann_cats", "ann_foxes", "bo_wrens", "bo_larks", "bo_hares"})
            names << QString::fromLatin1(name) + u".txt"_s;
        const std::optional<Fields> found =
            fields::NamePattern(fields::NamePattern::proposeFor(names)).fieldsOf(names[3]);
        QCOMPARE(found.value().at(0).value, "bo");
        QCOMPARE(fields::NamePattern::proposeFor({u"a_b.txt"_s, u"c_d.txt"_s, u"e_f.txt"_s}), QString());
    }

    void varietyDoesNotDependOnLength()
    {
        const auto repeated = [](int times) { return u"a b c d E e "_s.repeated(times).toStdString(); };
        CorpusFixture fixture({repeated(20), repeated(200), repeated(1)});
        const auto rows = analysis::listDocuments(*fixture.corpus, {}, {0, 3}, fixture.job).rows;
        QCOMPARE(rows[1].words, 1200U);
        QCOMPARE(rows[1].distinctWords, 5U);
        QCOMPARE(rows[0].variety.value_or(0), 0.05);
        QCOMPARE(rows[1].variety.value_or(0), 0.05);
        QVERIFY(!rows[2].variety);
    }
};

GRAMSCOPE_TEST(ComparingTest)

} // namespace gramscope::test

#include "comparingtest.moc"
