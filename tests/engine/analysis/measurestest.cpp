#include "engine/analysis/collocates.h"
#include "engine/analysis/dispersion.h"
#include "engine/analysis/documentlist.h"
#include "engine/documents/collection.h"
#include "engine/text/folding.h"
#include "engine/text/tokenizer.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <random>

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
            findCollocates(*hitsOf(fixture.corpus, {kinds::Lexicon, "owl"}),
                           {.left = 1, .right = 1, .measure = Measure::MutualInformation}, {}, fixture.job);
        QCOMPARE(found.nodeHits, 2);
        QCOMPARE(found.rows.size(), 2);
        QCOMPARE(found.rows[0].word, "cat");
        QCOMPARE(found.rows[0].score, 1.0); // E = 2 · 2 · 1 / 8
        QCOMPARE(found.rows[1].word, "red");
        QCOMPARE(std::tuple(found.rows[1].count, found.rows[1].countBefore, found.rows[1].corpusCount),
                 std::tuple(2, 1, 3));
        QCOMPARE(findCollocates(*hitsOf(fixture.corpus, {kinds::Substring, "wl"}),
                                {.left = 1, .right = 1, .minCount = 2}, {}, fixture.job)
                     .rows.size(),
                 1);
    }

    void collocatesAgreeWithAScan()
    {
        // A rare node is tallied by sorting and a common one by counters, of which some wrap around.
        std::vector<std::string> texts = animalTales(3, 4000, 1);
        texts.insert(texts.begin() + 1, {"Heron the Owl heron", "the heron"});
        CorpusFixture fixture(texts, {"build.shard=8"});
        QVERIFY(holds(25, [&] {
            const auto node = any::of<std::string>({"heron", "owl", "the", "zebra", "*"});
            const CollocateOptions options{
                .left = any::of<int>({0, 1, 5, 50}), .right = any::of<int>({1, 3}), .keepCase = any::flag()};
            const auto keyOf = [&](std::string_view word) {
                return options.keepCase ? std::string(word) : text::foldWord(word, text::Folding::DottedI);
            };
            std::map<std::string, std::array<std::uint64_t, 3>> expected;
            for (const std::string &text : texts) {
                std::vector<std::array<std::uint64_t, 3> *> counts;
                const std::vector<std::string_view> words = fixture.corpus->tokenizer().words(text);
                for (const std::string_view word : words)
                    ++counts.emplace_back(&expected[keyOf(word)])->back();
                for (int at = 0; at < std::ssize(words); ++at) {
                    if (node != "*" && text::foldWord(words[at], text::Folding::DottedI) != node)
                        continue;
                    for (int other = std::max(0, at - options.left);
                         other <= at + options.right && other < std::ssize(words); ++other)
                        (*counts[other])[other > at] += other != at;
                }
            }
            std::erase_if(expected, [](const auto &entry) { return entry.second[0] + entry.second[1] == 0; });

            const query::HitsPtr hits = hitsOf(fixture.corpus, {kinds::Lexicon, node});
            const Collocates found = findCollocates(*hits, options, {0, Page::All}, fixture.job);
            std::map<std::string, std::array<std::uint64_t, 3>> counted;
            for (const Collocate &row : found.rows)
                counted[keyOf(row.word)] = {row.countBefore, row.count - row.countBefore, row.corpusCount};
            require(counted == expected && found.total == expected.size(), "counts");
            require(std::ranges::is_sorted(found.rows, std::greater(), &Collocate::score), "order");
            for (std::size_t at = 2;
                 const Collocate &row : findCollocates(*hits, options, {2, 3}, fixture.job).rows)
                requireEqual(row.word, found.rows.at(at++).word, "a page");
        }));
    }

    /// Words that cannot reach a page are not scored, which must not show.
    void aPageOfCollocatesIsAPartOfTheWholeList()
    {
        std::mt19937 random(1);
        std::string text;
        for (int word = 0; word < 6000; ++word)
            text += "w" + std::to_string(600 / (1 + random() % 600) + random() % (1 + word % 200)) + " ";
        CorpusFixture fixture({text});
        QVERIFY(holds(100, [&] {
            const query::HitsPtr hits = hitsOf(
                fixture.corpus, {kinds::Lexicon, any::of<std::string>({"w2", "w9", "w90", "w1*", "*"})});
            const CollocateOptions options{.left = any::of<int>({0, 1, 20}),
                                           .measure = Measure(any::integer(0, 3))};
            const Collocates all = findCollocates(*hits, options, {0, Page::All}, fixture.job);
            const std::size_t first = any::of<std::size_t>({0, 3});
            const std::size_t size = any::of<std::size_t>({1, 5, 20});
            const Collocates page = findCollocates(*hits, options, {first, size}, fixture.job);
            requireEqual(page.total, all.total, "total");
            requireEqual(page.rows.size(), size, "rows");
            for (std::size_t at = 0; at < size; ++at)
                requireEqual(page.rows[at].word, all.rows.at(first + at).word, "word");
        }));
    }

    void documentsAreListedWithTheirLengthAndVariety()
    {
        CorpusFixture fixture({"x", "The owl sees the Owl.", "a b", "c"});
        const DocumentList list =
            listDocuments(*fixture.corpus, query::Subcorpus::of(fixture.corpus, QStringLiteral("-00")),
                          {0, 2}, fixture.job);
        QCOMPARE(std::pair(list.total, list.rows.size()), std::pair(3UL, 2UL));
        QCOMPARE(list.rows[0].name, "01.txt");
        QCOMPARE(std::pair(list.rows[0].words, list.rows[0].distinctWords), std::pair(5UL, 3UL));
        QCOMPARE(list.rows[1].text, "a b");
    }

    void dispersionFollowsGries()
    {
        CorpusFixture fixture({"x o o o o", "x x o o o", "x x x o o", "x x x x o", "x x x x x"});
        const Dispersion found =
            findDispersion(*hitsOf(fixture.corpus, {kinds::Substring, "x"}), 5, 2, fixture.job);
        QCOMPARE(found.dp, 0.2);
        QCOMPARE(deviationOfProportions(*hitsOf(fixture.corpus, {kinds::Lexicon, "x"}), fixture.job), 0.2);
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
        QCOMPARE(deviationOfProportions(*hitsOf(fixture.corpus, {kinds::Lexicon, "x"}), fixture.job), 0.75);
    }
};

GRAMSCOPE_TEST(MeasuresTest)

} // namespace gramscope::test

#include "measurestest.moc"
