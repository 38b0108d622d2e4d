#include "engine/phrase/builder.h"
#include "engine/phrase/index.h"
#include "engine/phrase/layout.h"
#include "engine/phrase/ngramscheme.h"
#include "tests/engine/phrase/scan.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

using phrase::Reading;

constexpr Page Everything{.size = Page::All};

struct PhraseIndexOf
{
    explicit PhraseIndexOf(const WordFixture &corpus, const Words &assignments = {},
                           std::uint64_t memoryBytes = 64 << 20,
                           std::uint64_t maxPositions = phrase::layout::MaxPositions)
        : files([&] {
            const settings::Settings chosen = settingsOf(assignments);
            store::Output output = temporaryOutput();
            jobs::Job job;
            phrase::buildInSegments({chosen, memoryBytes, corpus.vocabulary, corpus.documents, corpus.wordMap,
                                     corpus.input().words},
                                    output, job, maxPositions);
            return output.files();
        }())
        , index(files, corpus.documents, corpus.vocabulary, corpus.wordMap, corpus.stored, corpus.tokenizer)
    {
    }

    const phrase::Index *operator->() const { return &index; }

    store::FileSet files;
    phrase::Index index;
};

/// Some words are common enough for tables and many blocks, and others are in a document or two.
std::string skewedWord(std::mt19937 &random)
{
    const auto rank = int(std::exp(std::pow(std::uniform_real_distribution()(random), 2) * 5.5));
    return (random() % 8 == 0 ? "W" : "w") + std::to_string(rank);
}

std::vector<std::string> skewedTexts(std::mt19937 &random, std::size_t count)
{
    std::vector<std::string> texts(count);
    for (std::string &text : texts) {
        for (std::size_t words = random() % (random() % 50 == 0 ? 900 : 24); words > 0; --words)
            text += skewedWord(random) + ' ';
    }
    return texts;
}

std::vector<ScanClause> randomClauses(std::mt19937 &random)
{
    std::vector<ScanClause> clauses(random() % 2 == 0 ? 1 : 1 + random() % 4);
    for (ScanClause &clause : clauses) {
        clause.sign = "    ++-"[random() % 7];
        clause.words.resize(random() % 2 == 0 ? 1 : 2 + random() % 3);
        std::ranges::generate(clause.words, [&] { return skewedWord(random); });
    }
    return clauses;
}

std::string written(const std::vector<ScanClause> &clauses)
{
    std::string text;
    for (const auto &[sign, words] : clauses) {
        text.append(1, ' ').append(1, sign).append(1, '"');
        for (const std::string &word : words)
            text += word + ' ';
        text += '"';
    }
    return text;
}

Words anyPhraseSettings(std::mt19937 &random)
{
    std::string kinds;
    for (const std::string_view kind : phrase::NgramKinds)
        kinds += any::flag() ? std::string(kinds.empty() ? "" : ",").append(kind) : "";
    Words assignments{"phrase.ngrams=" + (kinds.empty() ? "fastest" : kinds),
                      "phrase.frequent=" + std::to_string(any::integer(0, 12))};
    if (any::integer(0, 3) == 0)
        assignments.emplace_back("phrase.frequent-words=W1\nw3\nw40\nabsent");
    if (any::integer(0, 3) == 0)
        assignments.push_back("phrase.query-log=w1 w2\n\"\nw1 w1 w1\n" + written(randomClauses(random)));
    return assignments;
}

std::vector<std::pair<DocumentId, double>> ranked(const phrase::Answer &answer)
{
    std::vector<std::pair<DocumentId, double>> rows;
    for (const phrase::Row &row : answer.rows)
        rows.emplace_back(row.document, row.score);
    return rows;
}

class PhraseTest : public QObject
{
    Q_OBJECT

    static std::vector<std::uint64_t> positionsOf(std::span<const phrase::Start> starts)
    {
        std::vector<std::uint64_t> positions(starts.size());
        std::ranges::transform(starts, positions.begin(), &phrase::Start::position);
        return positions;
    }

private Q_SLOTS:
    void agreesWithAScanUnderAnySettings()
    {
        QVERIFY(holds(16, [] {
            std::mt19937 random(any::integer(0, 1'000'000));
            const WordFixture corpus(skewedTexts(random, any::of<std::size_t>({0, 3, 200, 400})));
            const PhraseScan scan(corpus.words());
            const PhraseIndexOf plain(corpus, {"phrase.ngrams=none"});
            const PhraseIndexOf tuned(corpus, anyPhraseSettings(random),
                                      any::of<std::uint64_t>({4000, 64 << 20}),
                                      any::of<std::uint64_t>({3000, phrase::layout::MaxPositions}));
            for (int i = 0; i < 40; ++i) {
                const std::vector<ScanClause> clauses = randomClauses(random);
                const phrase::Query query{.text = written(clauses),
                                          .matchCase = random() % 5 == 0,
                                          .scoring = phrase::Scoring(random() % 4 == 0)};
                std::map<DocumentId, double> expected = scan.scores(clauses, query);
                const phrase::Answer all = plain->search(query, Everything);
                requireEqual(all.total, expected.size(), query.text);
                requireEqual(all.rows.size(), expected.size(), query.text);
                for (const phrase::Row &row : all.rows)
                    require(std::abs(row.score - std::exchange(expected[row.document], 0)) < 1e-9,
                            query.text);
                require(std::ranges::is_sorted(
                            all.rows, {},
                            [](const phrase::Row &row) { return std::pair(-row.score, row.document); }),
                        "the order of " + query.text);

                // Pruning and n-grams change not one bit.
                const Page page{.first = std::min<std::uint64_t>(random() % 3, all.total),
                                .size = random() % 6};
                const phrase::Answer some = tuned->search(query, page);
                const auto rows = ranked(all);
                requireEqual(some.total, all.total, query.text);
                requireEqual(
                    ranked(some),
                    decltype(rows)(rows.begin() + page.first, rows.begin() + std::min(page.end(), all.total)),
                    "a page of " + query.text);
                const auto scores = tuned->explainScores(query, some.rows);
                for (std::size_t number = 0; const phrase::Row &row : some.rows) {
                    double sum = 0;
                    for (const phrase::ScorePart &part : scores.at(number++))
                        sum += part.score;
                    requireEqual(sum, row.score, "the parts of " + query.text);
                }
            }
        }));
    }

    void tellsAnyNumberOfSpellingsApart()
    {
        const Words spellings{"owl", "Owl", "OWL", "oWl", "owL", "OWl"};
        QVERIFY(holds(20, [&] {
            std::vector<std::string> texts(12);
            for (std::string &text : texts)
                text = any::text({"owl ", "owl ", "Owl ", "OWL ", "oWl ", "owL ", "OWl ", "cat "}, 12);
            const WordFixture corpus(texts);
            const PhraseScan scan(corpus.words());
            const PhraseIndexOf index(corpus, {}, 1 << 20, any::of<std::uint64_t>({40, 4000}));
            for (const Words &words :
                 {Words{any::of(spellings)}, Words{any::of(spellings), any::of(spellings)}}) {
                const phrase::Query query{.text = written({{' ', words}}), .matchCase = true};
                std::vector<std::vector<std::uint64_t>> found(texts.size());
                for (const phrase::Row &row : index->search(query, Everything).rows) {
                    std::vector<std::uint32_t> positions;
                    index->forEachHits(query, {&row, 1}, [&](const phrase::Row &, const auto &hits) {
                        positions = hits.at(0).positions;
                    });
                    found[number(row.document)].assign(positions.begin(), positions.end());
                }
                for (std::uint32_t document = 0; document < found.size(); ++document)
                    requireEqual(found[document], scan.starts(document, words, true), query.text);
            }
        }));
    }

    void findsEveryOccurrence()
    {
        QVERIFY(holds(8, [] {
            std::mt19937 random(any::integer(0, 1'000'000));
            const WordFixture corpus(skewedTexts(random, 150));
            const PhraseScan scan(corpus.words());
            const PhraseIndexOf index(corpus, anyPhraseSettings(random), 1 << 20, 2000);
            for (const Words &words : std::vector<Words>{{"w1"}, {"w1", "w1"}, {"w2", "w1", "w3"}}) {
                std::vector<WordId> ids;
                for (const std::string &word : words)
                    ids.push_back(corpus.vocabulary.find(word).value());
                std::vector<std::vector<std::uint64_t>> visited(corpus.documents.count());
                index->forEachOccurrence(ids, [&](std::span<const phrase::Start> starts) {
                    for (const phrase::Start &start : starts)
                        visited[number(start.document)].push_back(start.position);
                    return true;
                });
                for (std::uint32_t document = 0; document < visited.size(); ++document) {
                    requireEqual(visited[document], scan.starts(document, words, false), "all occurrences");
                    requireEqual(positionsOf(index->occurrencesIn(DocumentId(document), ids)),
                                 visited[document], "one document's");
                }
            }
        }));
    }

    void losesNoPositionInADocumentOfAMillionWords()
    {
        std::string text;
        for (int i = 0; i < 1'000'000; ++i)
            text += "a ";
        const WordFixture corpus({"b a", text + "b", "a"});
        const PhraseIndexOf index(corpus, {}, 2 << 20);
        const WordId a = corpus.vocabulary.find("a").value();
        const WordId b = corpus.vocabulary.find("b").value();
        QCOMPARE(positionsOf(index->occurrencesIn(DocumentId(1), std::array{a, a, a, a, b})),
                 std::vector<std::uint64_t>{999'996});
        QCOMPARE(index->search({"\"b a\""}).total, 1);
        const phrase::Query query{"a"};
        QCOMPARE(index->explainScores(query, index->search(query).rows).at(0).at(0).frequency, 1'000'000);
    }

    void coversAPhraseWithTheCheapestLists()
    {
        const WordFixture corpus(
            {"to be or not to be", "be or not to, or not to", "who is who", "who is", "who"});
        const auto rewritten = [&](const Words &assignments, const std::string &query) {
            return PhraseIndexOf(corpus, assignments)->explain({query}).rewritten;
        };
        QCOMPARE(rewritten({"phrase.ngrams=balanced"}, "\"to be or not to be\""), "to_be_or not_to_be");
        QCOMPARE(rewritten({}, "\"who is who\""), "who_is is_who");
        QCOMPARE(rewritten({"phrase.ngrams=smallest"}, "\"who is\" -be"), "\"who is\" -be");
        QCOMPARE(rewritten({"phrase.ngrams=frf", "phrase.frequent-words=who"}, "\"who is who\""),
                 "who_is_who");
        QCOMPARE(
            rewritten({"phrase.ngrams=balanced", "phrase.query-log=who is who"}, "\"who is who\" \"who is\""),
            "who_is_who \"who is\"");

        const phrase::Rewriting clause = PhraseIndexOf(corpus)->explain({"\"not to\""}).clauses.at(0);
        QCOMPARE(clause.words.at(1).positions, 4);
        QCOMPARE(clause.pieces.at(0).positions, 3);
        QCOMPARE(clause.pieces.at(0).documents, 2);
    }

    void autoPhraseWidensUntilThePageIsFull()
    {
        const WordFixture corpus({"owl", "owl snowy", "a snowy owl flew far and wide", "hare"});
        const PhraseIndexOf index(corpus);
        const phrase::Query query{.text = "snowy owl", .autoPhrase = true};
        std::vector<std::pair<std::string_view, Reading>> rows;
        for (const phrase::Row &row : index->search(query).rows)
            rows.emplace_back(row.name, row.reading);
        QCOMPARE(rows,
                 (decltype(rows){{"2", Reading::Phrase}, {"1", Reading::AllWords}, {"0", Reading::AnyWord}}));
        QCOMPARE(index->search(query, {.size = 1}).total, 3);
        QCOMPARE(index->search(query, {.first = 1, .size = 1}).rows.at(0).name, "1");
    }

    void cutsAQueryAsTheCorpusWasCut()
    {
        const WordFixture corpus({"a well-known Straße", "known as well", "don’t"});
        const PhraseIndexOf index(corpus);
        for (const char *query : {"well-known", "“STRASSE”", "+don't", "\"well, known!\"", "as - !"})
            QCOMPARE(index->search({query}).total, 1);
        QCOMPARE(index->search({.text = "straße", .matchCase = true}).total, 0);
        QCOMPARE(index->search({.text = "don’t", .matchCase = true}).total, 1);
    }

    void saysWhereAQueryIsMalformed()
    {
        const WordFixture corpus({"owl"});
        const PhraseIndexOf index(corpus);
        QCOMPARE(errorOf([&] { index->search({"éé +\"owl"}); }).value().position(), 4);
        QVERIFY(failsAs(Error::Kind::Query, [&] { index->search({"\"\" ?"}); }));
    }

    void stopsWhenAsked()
    {
        const WordFixture corpus({"owl"});
        std::stop_source source;
        source.request_stop();
        QVERIFY(failsAs(Error::Kind::Cancelled,
                        [&] { PhraseIndexOf(corpus)->search({"owl"}, {}, source.get_token()); }));
    }

    void survivesDamage()
    {
        std::mt19937 random(1);
        const WordFixture corpus(skewedTexts(random, 300));
        const PhraseIndexOf whole(corpus, {"phrase.frequent=4"});
        int noticed = 0;
        for (std::uint64_t seed = 0; seed < 600; ++seed) {
            store::FileSet files = whole.files;
            const store::FileSet damaged = tampered(files, seed);
            const auto &[name, file] = *std::next(damaged.files().begin(), seed % damaged.files().size());
            files.insert(name, file);
            const std::optional<Error> error = errorOf([&] {
                const phrase::Index index(files, corpus.documents, corpus.vocabulary, corpus.wordMap,
                                          corpus.stored, corpus.tokenizer);
                for (int i = 0; i < 10; ++i) {
                    const phrase::Query query{.text = written(randomClauses(random)), .matchCase = i == 9};
                    index.explain(query);
                    index.search(query, {.size = 3});
                }
                index.occurrencesIn(DocumentId(seed % 300), std::array{WordId(0), WordId(0)});
            });
            QVERIFY(!error || error->kind() == Error::Kind::Damaged);
            noticed += error.has_value();
        }
        QVERIFY(noticed > 0);
    }
};

GRAMSCOPE_TEST(PhraseTest)

} // namespace gramscope::test

#include "phrasetest.moc"
