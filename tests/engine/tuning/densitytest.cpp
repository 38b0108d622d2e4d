#include "engine/corpus/variant.h"
#include "engine/substring/index.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

class DensityTest : public QObject
{
    Q_OBJECT

    /// Some letters are far commoner than others, so that the densities spread widely.
    static std::string skewedText(std::size_t bytes)
    {
        std::mt19937 random(7);
        std::string text(bytes, 'a');
        for (char &letter : text)
            letter = char('a' + random() % 12 * (random() % 12) / 8);
        return text;
    }

private Q_SLOTS:
    void histogramAndGramsAgreeWithACountOfCells()
    {
        constexpr std::size_t Cells = 32 * 16;
        const std::string text = skewedText(30'000);
        const CorpusFixture fixture({text}, {"substring.f=32", "substring.o=16", "substring.max-gram=3"},
                                    {IndexKind::Substring});
        std::map<std::string, std::set<std::size_t>> cellsOfGram;
        for (std::size_t at = 0; at + 3 <= text.size(); ++at)
            cellsOfGram[text.substr(at, 3)].insert(at % Cells);

        const substring::Index &index = fixture.corpus->substring();
        std::size_t binsWithGrams = 0;
        for (const substring::DensityHistogram::Bin &bin : index.densities().bins) {
            std::map<std::string, double> expected;
            for (const auto &[gram, cells] : cellsOfGram) {
                if (const double density = double(cells.size()) / Cells;
                    density > bin.from && density <= bin.to)
                    expected[gram] = density;
            }
            // The few grams that run over the end of the text set one cell each.
            const std::vector<substring::GramDensity> listed = index.gramsWithin(bin.from, bin.to, 10'000);
            const std::size_t atTheEnd = listed.size() - expected.size();
            QVERIFY(atTheEnd <= (bin.to == 1.0 / Cells ? 3 : 0));
            QCOMPARE(bin.grams, expected.size() + atTheEnd);
            for (const auto &[gram, density] : expected) {
                const auto found = std::ranges::find(listed, gram, &substring::GramDensity::text);
                QVERIFY(found != listed.end());
                QCOMPARE(found->density, density);
            }
            binsWithGrams += !expected.empty();
        }
        QVERIFY(binsWithGrams > 20);
    }

    void theSizeForetoldForOtherThresholdsIsNearThatBuilt()
    {
        CorpusFixture fixture({skewedText(300'000)}, {}, {IndexKind::Substring});
        const substring::DensityHistogram histogram = fixture.corpus->substring().densities();
        for (const double below : {0.02, 0.4}) {
            const auto settings = settingsOf({}).set("substring.fold-below", QString::number(below));
            const corpus::Variant built =
                corpus::makeVariant(*fixture.corpus, IndexKind::Substring, settings, fixture.job);
            const double ratio = double(histogram.bytesWith({below, histogram.folding.above}))
                                 / double(built.corpus->info().indexBytes.at(IndexKind::Substring));
            QVERIFY2(ratio > 0.9 && ratio < 1.1, qPrintable(QString::number(ratio)));
        }
    }
};

GRAMSCOPE_TEST(DensityTest)

} // namespace gramscope::test

#include "densitytest.moc"
