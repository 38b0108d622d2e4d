#include "engine/analysis/collocates.h"
#include "engine/analysis/dispersion.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

using namespace gramscope::analysis;

namespace gramscope::test {

class MeasuresTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void associationMeasuresHaveTheirTextbookValues()
    {
        const auto score = [](Measure measure) {
            return QByteArray::number(associate(measure, {10, 100, 200, 10'000}), 'f', 6);
        };
        QCOMPARE(score(Measure::MutualInformation), "2.321928");
        QCOMPARE(score(Measure::TScore), "2.529822");
        QCOMPARE(score(Measure::LogDice), "10.093109");
        QCOMPARE(score(Measure::LogLikelihood), "17.194623");
        QVERIFY(associate(Measure::LogLikelihood, {1, 100, 200, 10'000}) < 0);
        QVERIFY(std::isfinite(associate(Measure::LogLikelihood, {90, 10, 10, 10, 10})));
    }

    void windowsStopAtTheEndsOfDocuments()
    {
        CorpusFixture fixture({"far red OWL Red", "owl cat dog", "red"});
        const Collocates found =
            findCollocates(*fixture.corpus, WordSequence{{"owl"}},
                           {.left = 1, .right = 1, .measure = Measure::MutualInformation}, fixture.job);
        QCOMPARE(found.nodeHits, 2);
        QCOMPARE(found.rows.size(), 2);
        QCOMPARE(found.rows[0].word, "cat");
        QCOMPARE(found.rows[0].score, 1.0); // E = 2 · 2 · 1 / 8
        QCOMPARE(found.rows[1].word, "red");
        QCOMPARE(std::tuple(found.rows[1].count, found.rows[1].countBefore, found.rows[1].corpusCount),
                 std::tuple(2, 1, 3));
        QCOMPARE(findCollocates(*fixture.corpus, substring::Query{"wl"},
                                {.left = 1, .right = 1, .minCount = 2}, fixture.job)
                     .rows.size(),
                 1);
    }

    void dispersionFollowsGries()
    {
        CorpusFixture fixture({"x o o o o", "x x o o o", "x x x o o", "x x x x o", "x x x x x"});
        const Dispersion found = findDispersion(*fixture.corpus, substring::Query{"x"}, 5, 2, fixture.job);
        QCOMPARE(found.dp, 0.2);
        QCOMPARE(deviationOfProportions(*fixture.corpus, {{"x"}}, fixture.job), 0.2);
        QCOMPARE(found.documentsWithHits, 5);
        QCOMPARE(found.documents.size(), 2);
        QCOMPARE(found.documents.front().name, u"04.txt");
        for (std::uint32_t bin = 0; bin < 5; ++bin) {
            QCOMPARE(found.corpus.bins[bin].hits, bin + 1);
            QVERIFY(found.corpus.bins[bin].first == (Match{DocumentId(bin), 1, ByteOffset(0)}));
        }
    }

    void oneDocumentIsCutIntoStretches()
    {
        CorpusFixture fixture(
            {QByteArray("x ").repeated(100).append(QByteArray("o ").repeated(300)).toStdString()});
        QCOMPARE(deviationOfProportions(*fixture.corpus, {{"x"}}, fixture.job), 0.75);
    }
};

GRAMSCOPE_TEST(MeasuresTest)

} // namespace gramscope::test

#include "measurestest.moc"
