#include "tests/engine/substring/fixture.h"
#include "tests/support/suite.h"

#include <set>

namespace gramscope::test {

class InspectionTest : public QObject
{
    Q_OBJECT

    using Texts = std::vector<std::string>;
    using Method = substring::Explanation::Method;

    static constexpr std::size_t Cells = 256 * 32;
    const std::string m_text = randomText({"a", "b", "c", "d", "e", "f", "the "}, 30'000, 1);

    static Texts trigramsWith(Texts more)
    {
        more.insert(more.begin(), {"substring.mode=combined", "substring.borrow=0", "substring.f=256",
                                   "substring.o=32", "substring.max-gram=3"});
        return more;
    }

    std::set<std::size_t> cellsOf(const std::string &gram) const
    {
        std::set<std::size_t> cells;
        for (std::size_t at = 0; (at = m_text.find(gram, at)) != m_text.npos; ++at)
            cells.insert(at % Cells);
        return cells;
    }

private Q_SLOTS:
    void densitiesAgreeWithACount()
    {
        const SubstringFixture corpus({m_text}, trigramsWith({}));
        std::map<std::string, std::set<std::size_t>> cells;
        for (std::size_t at = 0; at < m_text.size(); ++at)
            cells[m_text.substr(at, 3)].insert(at % Cells);

        const substring::DensityHistogram histogram = corpus.index.densities();
        QCOMPARE(histogram.bytes, corpus.files.bytes());
        for (std::size_t index = 0; const substring::DensityHistogram::Bin &bin : histogram.bins) {
            const auto expected = std::uint64_t(std::ranges::count_if(cells, [&](const auto &gram) {
                const double density = double(gram.second.size()) / Cells;
                return density > bin.from && density <= bin.to;
            }));
            QCOMPARE(bin.grams, expected);
            QCOMPARE(corpus.observed.bins.at(index++).grams, expected);
            QCOMPARE(corpus.index.gramsWithin(bin.from, bin.to, 9999).size(), expected);
        }
        const std::vector<substring::GramDensity> commonest = corpus.index.gramsWithin(0, 1, 2);
        QCOMPARE(commonest.size(), 2);
        QCOMPARE(commonest[0].text, "he ");
        QCOMPARE(commonest[0].density, double(cells["he "].size()) / Cells);
    }

    void predictsTheSizeUnderOtherThresholds()
    {
        for (const char *mode : {"substring.mode=combined", "substring.mode=fingerprints"}) {
            const SubstringFixture corpus({m_text}, trigramsWith({mode}));
            const SubstringFixture other({m_text}, trigramsWith({mode, "substring.fold-below=0.02"}));
            const substring::DensityHistogram histogram = corpus.index.densities();
            QCOMPARE(histogram.bytesWith(histogram.folding), corpus.files.bytes());
            QVERIFY(other.files.bytes() > corpus.files.bytes() * 2);
            QVERIFY(std::abs(double(histogram.bytesWith({0.02, 1})) / double(other.files.bytes()) - 1) < 0.1);
        }
    }

    void denseMatricesFoldAndColumnsAreShared()
    {
        const auto bytes = [&](const Texts &settings) {
            return SubstringFixture({m_text}, settings).files.bytes();
        };
        QVERIFY(bytes(trigramsWith({"substring.fold-below=0", "substring.dictionary=true"}))
                < bytes(trigramsWith({"substring.fold-below=0"})) * 3 / 4);
        const SubstringFixture dense({m_text}, {"substring.mode=fingerprints", "substring.max-gram=3",
                                                "substring.f=16", "substring.o=16"});
        QCOMPARE(dense.index.explain({"the"}).grams.at(0).storedCells, 128);
    }

    void explainsTheShiftedAnd()
    {
        const SubstringFixture corpus({m_text}, trigramsWith({"substring.fold-below=0"}));
        const substring::Explanation explanation = corpus.index.explain({"ABCD"});
        QCOMPARE(explanation.method, Method::Filtered);
        QCOMPARE(explanation.grams.size(), 2);
        const std::set<std::size_t> first = cellsOf("abc");
        const std::set<std::size_t> second = cellsOf("bcd");
        std::uint64_t survivors = 0;
        for (std::uint32_t cell = 0; cell < Cells; ++cell) {
            const bool survives = first.contains(cell) && second.contains((cell + 1) % Cells);
            survivors += survives;
            QCOMPARE(explanation.combined.at(cell / 32, cell % 32), survives);
            for (const substring::Explanation::Gram &gram : explanation.grams)
                QCOMPARE(gram.matrix.at(cell / 32, cell % 32),
                         (gram.offset == 0 ? first : second).contains(cell));
        }
        QCOMPARE(explanation.grams[0].survivors, cellsOf(explanation.grams[0].text).size());
        QCOMPARE(explanation.grams[1].survivors, survivors);
        QCOMPARE(explanation.survivors, survivors);
        QVERIFY(explanation.hits > 0 && explanation.hits <= explanation.candidates);
        QVERIFY(explanation.candidates < explanation.grams[0].positions / 2);
    }

    void gramsThatBorrowSaveSpaceAndAreStillExplained()
    {
        const SubstringFixture own({m_text}, {"substring.borrow=0", "substring.grow-above=300"});
        const SubstringFixture borrowing({m_text}, {"substring.grow-above=300"});
        QVERIFY(borrowing.files.bytes() < own.files.bytes() * 9 / 10);
        const auto gramsOf = [](const SubstringFixture &corpus) {
            std::vector<std::tuple<std::string, std::uint64_t, double>> grams;
            for (const substring::Explanation::Gram &gram : corpus.index.explain({"the"}).grams)
                grams.emplace_back(gram.text, gram.positions, gram.density);
            return grams;
        };
        QCOMPARE(gramsOf(borrowing), gramsOf(own));
        QCOMPARE(gramsOf(own).size(), 8);
    }

    void namesTheOtherMethods()
    {
        const SubstringFixture corpus({m_text}, trigramsWith({}));
        QCOMPARE(corpus.index.explain({"abz"}).method, Method::Absent);
        QCOMPARE(corpus.index.explain({"e", true}).method, Method::Scanned);
        const substring::Explanation counted = corpus.index.explain({"ab"});
        QCOMPARE(counted.method, Method::Counted);
        QCOMPARE(counted.survivors, cellsOf("ab").size());
        QCOMPARE(counted.grams.size(), 7);
    }
};

GRAMSCOPE_TEST(InspectionTest)

} // namespace gramscope::test

#include "inspectiontest.moc"
