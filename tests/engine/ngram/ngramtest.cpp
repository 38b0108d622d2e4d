#include "engine/ngram/rankstream.h"
#include "tests/engine/ngram/fixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <random>
#include <set>

namespace gramscope::test {

namespace {

using Counts = std::map<Words, std::uint64_t>;

std::string commonOrRareWord(std::mt19937 &random, bool mixedCase)
{
    const auto rank = int(std::exp(std::pow(std::uniform_real_distribution()(random), 1.5) * 4));
    return (mixedCase && random() % 6 == 0 ? "W" : "w") + std::to_string(rank);
}

std::string spaced(const Words &words)
{
    std::string text;
    for (const std::string &word : words)
        text.append(text.empty() ? "" : " ").append(word);
    return text;
}

/// Documents of one sentence each, and the n-grams that a scan finds in them.
std::pair<Words, Counts> randomCorpus(std::mt19937 &random, std::size_t documents, bool mixedCase)
{
    std::pair<Words, Counts> corpus;
    while (corpus.first.size() < documents) {
        Words words(random() % 30);
        std::ranges::generate(words, [&] { return commonOrRareWord(random, mixedCase); });
        corpus.first.push_back(spaced(words));
        for (auto first = words.begin(); first != words.end(); ++first) {
            for (auto last = first; last != words.end() && last - first < 5;)
                ++corpus.second[Words(first, ++last)];
        }
    }
    return corpus;
}

/// A query, and every sequence of slots that it stands for. A slot is *, _, or words between bars, of
/// which one may end in *.
struct RandomQuery
{
    RandomQuery(std::mt19937 &random, bool mixedCase)
    {
        const auto word = [&] { return commonOrRareWord(random, mixedCase); };
        for (std::size_t left = 1 + random() % 5; left > 0; --left) {
            const std::string a = word();
            const std::string b = word();
            const auto kind = random() % 14;
            if (kind < 4)
                append(a, {{a}});
            else if (kind < 9)
                append(kind < 8 ? "*" : "?", {{"*"}});
            else if (kind == 9)
                append("_", {{"_"}});
            else if (kind == 10)
                append(('[' + a).append(random() % 2 ? "," : " ").append(b) + ']', {{(a + '|').append(b)}});
            else if (kind == 11)
                append(a + '*', {{a + '*'}});
            else if (kind == 12 && left > 1 && left-- > 0)
                append(('{' + a).append(" ").append(b) + "*}", {{a, b + '*'}, {b + '*', a}});
            else
                append("...",
                       {{}, Words(1, "*"), Words(2, "*"), Words(3, "*"), Words(4, "*"), Words(5, "*")});
        }
        query.shorter = random() % 6 == 0;
        for (Words shape : query.shorter ? shapes : std::set<Words>()) {
            while (shape.size() > 1 && (shape.back() == "*" || shape.back() == "_")) {
                shape.pop_back();
                shapes.insert(shape);
            }
        }
        query.matchCase = mixedCase && random() % 2 == 0;
    }

    void append(const std::string &text, const std::vector<Words> &options)
    {
        query.text += text + ' ';
        for (const Words &start : std::exchange(shapes, {})) {
            for (Words shape : options) {
                shape.insert(shape.begin(), start.begin(), start.end());
                if (shape.size() <= 5)
                    shapes.insert(shape);
            }
        }
    }

    bool accepts(std::string_view slot, std::string_view word) const
    {
        if (slot == "*" || slot == "_")
            return true;
        if (const std::size_t bar = slot.find('|'); bar != slot.npos)
            return accepts(slot.substr(0, bar), word) || accepts(slot.substr(bar + 1), word);
        if (query.matchCase && slot[0] != word[0])
            return false;
        return slot.ends_with('*') ? word.substr(1).starts_with(slot.substr(1, slot.size() - 2))
                                   : word.substr(1) == slot.substr(1);
    }

    std::map<std::string, std::uint64_t> rowsIn(const Counts &counts) const
    {
        std::map<std::string, std::uint64_t> rows;
        for (const auto &[words, count] : counts) {
            std::set<std::string> texts;
            for (const Words &shape : shapes) {
                const auto fits = [this](auto &slot, auto &word) { return accepts(slot, word); };
                if (!std::ranges::equal(shape, words, fits))
                    continue;
                Words shown = words;
                for (std::size_t slot = 0; slot < shown.size(); ++slot)
                    shown[slot] = shape[slot] == "_" ? "_" : shown[slot];
                texts.insert(spaced(shown));
            }
            for (const std::string &text : texts)
                rows[text] += count;
        }
        return rows;
    }

    ngram::Query query;
    std::set<Words> shapes{{}};
};

void requireAnswer(const NgramFixture &index, const ngram::Query &query,
                   const std::map<std::string, std::uint64_t> &expected, std::mt19937 &random)
{
    const Lines all = linesOf(index->search(query, {.size = Page::All}).rows);
    requireEqual(all.size(), expected.size(), query.text);
    requireEqual(std::map(all.begin(), all.end()), expected, query.text);
    require(std::ranges::is_sorted(all, std::greater(), &Line::second), "the order of " + query.text);

    Lines streamed;
    index->forEachRow(query,
                      [&](auto rows) { std::ranges::copy(linesOf(rows), std::back_inserter(streamed)); });
    requireEqual(streamed, all, "the stream of " + query.text);

    const Lines glimpsed = linesOf(index->glimpse(query, 20));
    require(glimpsed.size() <= all.size() && std::equal(glimpsed.begin(), glimpsed.end(), all.begin()),
            "a glimpse of " + query.text);

    std::uint64_t occurrences = 0;
    for (const Line &line : all)
        occurrences += line.second;
    for (const Page page : {Page{0, random() % 25}, Page{random() % (all.size() + 1), 7}}) {
        const ngram::Answer answer = index->search(query, page);
        requireEqual(answer.total, all.size(), query.text);
        requireEqual(answer.occurrences, occurrences, query.text);
        requireEqual(linesOf(answer.rows),
                     Lines(all.begin() + page.first, all.begin() + std::min(page.end(), all.size())),
                     "a page of " + query.text);
    }
}

} // namespace

class NgramTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theFewestWordOrdersCoverEveryPlacement()
    {
        for (std::size_t length = 1; const std::size_t fewest : {1, 2, 3, 6, 10}) {
            QCOMPARE(ngram::wordOrders(length).size(), fewest);
            for (unsigned given = 0; given < 1U << length; ++given) {
                const ngram::WordOrder &order =
                    ngram::wordOrders(length).at(ngram::orderStartingWith(length, given));
                QCOMPARE(order.prefix(std::popcount(given)), given);
                QCOMPARE(order.prefix(length), (1U << length) - 1);
            }
            ++length;
        }
    }

    void aGlimpseStopsWhereRowsCouldBeMissing()
    {
        std::mt19937 random(1);
        const NgramFixture index = NgramFixture::ofTexts(randomCorpus(random, 1500, false).first);
        const ngram::Query broad{"w1* * *"};
        QCOMPARE(linesOf(index->glimpse(broad, 20)), linesOf(index->search(broad).rows));

        const ngram::Query narrow{"w4? * *"};
        const Lines glimpsed = linesOf(index->glimpse(narrow, 1000));
        const ngram::Answer first = index->search(narrow, {0, glimpsed.size()});
        QVERIFY(!glimpsed.empty() && glimpsed.size() < first.total);
        QCOMPARE(glimpsed, linesOf(first.rows));
    }

    void glimpsesSpareTheWalkOfOverlappingAndSummedRows()
    {
        std::mt19937 random(1);
        const NgramFixture index =
            NgramFixture::ofTexts(randomCorpus(random, 1500, false).first, {"ngram.block=16"});
        for (const char *text : {"... w1 ...", "w1 _ *", "_ w1* *", "... w2 _ ..."})
            QCOMPARE(linesOf(index->glimpse({text}, 20)), linesOf(index->search({text}).rows));

        const Lines glimpsed = linesOf(index->glimpse({"w1 _ * *"}, 4000));
        const ngram::Answer first = index->search({"w1 _ * *"}, {0, glimpsed.size()});
        QVERIFY(!glimpsed.empty() && glimpsed.size() < first.total);
        QCOMPARE(glimpsed, linesOf(first.rows));
    }

    void sumsWithoutAGivenWordAgreeWithAScan()
    {
        std::mt19937 random(1);
        const auto [texts, counts] = randomCorpus(random, 100, false);
        const NgramFixture index = NgramFixture::ofTexts(texts, {"ngram.block=16"});
        for (std::size_t length = 2; length <= 5; ++length) {
            for (unsigned summed = 1; summed < 1U << length; ++summed) {
                const auto sumAway = [&](Words words) {
                    for (std::size_t slot = 0; slot < length; ++slot)
                        words[slot] = summed >> slot & 1 ? "_" : words[slot];
                    return spaced(words);
                };
                std::map<std::string, std::uint64_t> expected;
                for (const auto &[words, count] : counts) {
                    if (words.size() == length)
                        expected[sumAway(words)] += count;
                }
                QVERIFY(
                    holds(1, [&] { requireAnswer(index, {sumAway(Words(length, "*"))}, expected, random); }));
            }
        }
    }

    void everyPlacementIsOneDescent()
    {
        std::mt19937 random(1);
        const auto [texts, counts] = randomCorpus(random, 500, false);
        const NgramFixture index = NgramFixture::ofTexts(texts, {"ngram.block=8"});
        for (unsigned given = 0; given < 32; ++given) {
            Words slots{"w1", "w1", "w2", "w1", "w1"};
            for (std::size_t slot = 0; slot < 5; ++slot)
                slots[slot] = given >> slot & 1 ? slots[slot] : "*";
            std::map<std::string, std::uint64_t> expected;
            for (const auto &[words, count] : counts) {
                if (std::ranges::equal(slots, words,
                                       [](auto &slot, auto &word) { return slot == "*" || slot == word; }))
                    expected[spaced(words)] = count;
            }
            QVERIFY(holds(1, [&] { requireAnswer(index, {spaced(slots)}, expected, random); }));

            const ngram::Trace trace = index->explain({spaced(slots)});
            QCOMPARE(trace.descents.size(), 1);
            QCOMPARE(trace.descents[0].depth, std::popcount(given));
            QCOMPARE(trace.descents[0].ranges, 1);
            QCOMPARE(trace.descents[0].leaves, expected.size());
        }
    }

    void agreesWithAScanUnderAnySettings()
    {
        QVERIFY(holds(14, [] {
            std::mt19937 random(any::integer(0, 1'000'000));
            const bool keepCase = any::flag();
            const std::uint64_t minCount = any::of<std::uint64_t>({1, 1, 2, 3});
            auto [texts, counts] = randomCorpus(random, any::of<std::size_t>({0, 3, 90, 120, 150}), keepCase);
            const Words settings{"ngram.min-count=" + std::to_string(minCount),
                                 keepCase ? "ngram.case=keep" : "ngram.case=fold",
                                 "ngram.block=" + any::of<std::string>({"4", "16", "64", "512"})};
            const std::uint64_t memory = any::of<std::uint64_t>({3000, 64 << 20});

            // As a counted collection, each n-gram comes in pieces that must be summed.
            Lines lines;
            for (const auto &[words, count] : counts)
                lines.insert(lines.end(), {{spaced(words), count / 2}, {spaced(words), count - count / 2}});
            std::ranges::shuffle(lines, random);
            const NgramFixture index = any::flag() ? NgramFixture::ofTexts(texts, settings, memory)
                                                   : NgramFixture::ofLines(lines, settings, memory);

            std::erase_if(counts, [&](const auto &entry) { return entry.second < minCount; });
            for (int i = 0; i < 20; ++i) {
                const RandomQuery asked(random, keepCase);
                requireAnswer(index, asked.query, asked.rowsIn(counts), random);
            }
        }));
    }

    void streamsThroughSeveralWindows()
    {
        std::mt19937 random(2);
        const NgramFixture index = NgramFixture::ofTexts(randomCorpus(random, 200, false).first);
        const ngram::Forest forest(index.files(), 3, 7);
        const ngram::WordSet first({0});
        const ngram::Pattern pattern{.shape = {3}, .sets = {nullptr, &first}, .given = 0b010};
        const ngram::Selection selection(forest, {&pattern, 1}, {});
        QVERIFY(selection.leaves() > 200);

        ngram::RankStream ranks(selection, Page::All, {}, 128);
        ranks.skip(150);
        for (ngram::Rank rank = 0, matches = 0; rank < forest.table.size(); ++rank) {
            if (forest.table.word(rank, 1) == 0 && ++matches > 150)
                QCOMPARE(ranks.next(), rank);
        }
        QVERIFY(!ranks.next());
    }

    void keepsCountsPast32BitsAndLacksOrders()
    {
        const NgramFixture index = NgramFixture::ofLines({{"a b c d e", 5'000'000'000'000'000'000},
                                                          {"A b c d e", 1},
                                                          {"a b c d f", 6'000'000'000},
                                                          {"x y", 2}});
        QCOMPARE(index->sizes(), (std::array<std::uint64_t, 5>{0, 1, 0, 0, 2}));
        QCOMPARE(index->search({"* b * * *"}).occurrences, 5'000'000'006'000'000'001);
        QCOMPARE(index.ask("* * *"), Lines());
        QCOMPARE(index.rebuilt().ask("..."), index.ask("..."));
    }

    void stopsAtSentencesAndDocuments()
    {
        const Words texts{"One two. Three four", "five"};
        QCOMPARE(NgramFixture::ofTexts(texts).ask("* *"), (Lines{{"One two", 1}, {"Three four", 1}}));
        QCOMPARE(NgramFixture::ofTexts(texts, {"ngram.cross-sentences=true"}).ask("* * * * ..."),
                 (Lines{{"One two Three four", 1}}));
    }

    void countsOneWordRepeated()
    {
        const NgramFixture index = NgramFixture::ofTexts({spaced(Words(300'000, "a"))}, {}, 1 << 18);
        QCOMPARE(index.ask("* a * * *"), (Lines{{"a a a a a", 299'996}}));
    }

    void survivesDamage()
    {
        std::mt19937 random(3);
        const NgramFixture whole =
            NgramFixture::ofTexts(randomCorpus(random, 60, false).first, {"ngram.block=4"});
        const Words files{"meta", "table-2", "trie-2-0", "trie-2-1"};
        int noticed = 0;
        for (std::uint64_t seed = 0; seed < 1200; ++seed) {
            const std::optional<Error> error = errorOf([&] {
                const NgramFixture index = whole.damaged(files[seed % files.size()], seed);
                for (const char *query : {"w1 *", "* w1", "w2 w1", "w1* *", "[w1 w2] _", "_ *", "{w1 *}"}) {
                    index->search({query}, {seed % 3, 2});
                    index->glimpse({query}, 5);
                    index->forEachRow({query}, [](auto) {});
                }
            });
            QVERIFY(!error || error->kind() == Error::Kind::Damaged);
            noticed += error.has_value();
        }
        QVERIFY(noticed > 0);
    }
};

GRAMSCOPE_TEST(NgramTest)

} // namespace gramscope::test

#include "ngramtest.moc"
