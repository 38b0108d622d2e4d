#include "engine/bundle/bundle.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

/// The dotted and dotless I, and the other rules that came after format 1, through every index.
class FoldingTest : public QObject
{
    Q_OBJECT

    static constexpr const char *Turkish = "İki iki i\u0307ki. KIR kır kır kir. IŞIK";

    static std::uint64_t occurrences(const corpus::Corpus &corpus, const char *pattern)
    {
        std::uint64_t sum = 0;
        for (const lexicon::Row &row : corpus.lexicon().search({pattern}).rows)
            sum += row.count;
        return sum;
    }

private Q_SLOTS:
    void wordPatterns_data()
    {
        QTest::addColumn<int>("inAnyLanguage");
        QTest::addColumn<int>("inTurkish");
        for (const char *pattern : {"iki", "İKİ", "İk?", "[İ]ki", "{İ,x}k*", "/İk./", "/[İx]ki/"})
            QTest::newRow(pattern) << 3 << 3;
        for (const char *pattern : {"KIR", "K[H-J]R", "/KI./", "/k[I]r/"})
            QTest::newRow(pattern) << 2 << 3;
        QTest::newRow("kir") << 2 << 1;
        QTest::newRow("ış?k") << 0 << 1;
        QTest::newRow("iş?k") << 1 << 0;
        QTest::newRow("/\\p{Inherited}/") << 0 << 0;
    }

    void wordPatterns()
    {
        QFETCH(int, inAnyLanguage);
        QFETCH(int, inTurkish);
        const char *const pattern = QTest::currentDataTag();
        QCOMPARE(occurrences(*CorpusFixture({Turkish}).corpus, pattern), inAnyLanguage);
        QCOMPARE(occurrences(*CorpusFixture({Turkish}, {"text.language=tr"}).corpus, pattern), inTurkish);
    }

    void theOtherIndexes()
    {
        const CorpusFixture turkish({Turkish}, {"text.language=tr"});
        QCOMPARE(turkish.corpus->substring().search({"iki"}).total, 2);
        QCOMPARE(turkish.corpus->substring().search({"kır"}).total, 3);
        QCOMPARE(turkish.corpus->ngram().search({"KIR KIR"}).occurrences, 2);
        QCOMPARE(turkish.corpus->phrase().search({"ışık"}).total, 1);
    }

    void format1KeepsItsRulesUntilItIsUpgraded()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = copyOfFormat1(folder);
        const QString more = folder.write("more.txt", "İki iki. 図書\n館。ბუ ხედავს. კატა");
        const auto countsOf = [](const corpus::CorpusPtr &corpus) {
            return std::vector{occurrences(*corpus, "iki"), corpus->substring().search({"iki"}).total,
                               occurrences(*corpus, "図書館"), corpus->ngram().search({"ხედავს *"}).total};
        };
        QCOMPARE(countsOf(corpus::addDocuments(path, {more}, job).corpus),
                 (std::vector<std::uint64_t>{1, 1, 0, 1}));
        QCOMPARE(countsOf(corpus::upgrade(path, job)), (std::vector<std::uint64_t>{2, 2, 1, 0}));
    }

    void anUpgradeFoldsACountedCollectionAgain()
    {
        const Folder folder;
        jobs::Job job;
        const QString path = folder.path("counts");
        bundle::unpack(storedInFormat1("turkish-counts.gramscope-bundle"), path, job);
        QCOMPARE(occurrences(*corpus::Corpus::open(path), "iki"), 5);
        const corpus::CorpusPtr upgraded = corpus::upgrade(path, job);
        QCOMPARE(occurrences(*upgraded, "iki"), 12);
        QCOMPARE(upgraded->info().distinctWords, 3);
        QCOMPARE(upgraded->ngram().search({"iki kedi"}).rows.at(0).count, 7);
        QCOMPARE(upgraded->ngram().search({"* *"}).occurrences, 9);
        QVERIFY(!corpus::canUpgrade(upgraded->info()));
    }
};

GRAMSCOPE_TEST(FoldingTest)

} // namespace gramscope::test

#include "foldingtest.moc"
