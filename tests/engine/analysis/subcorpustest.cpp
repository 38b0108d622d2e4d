#include "engine/analysis/collocates.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/query/sampler.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <set>

namespace gramscope::test {

using namespace Qt::StringLiterals;

/// Holds a subcorpus against corpora that are built from its documents alone, and from the others.
class SubcorpusTest : public QObject
{
    Q_OBJECT

    static constexpr Page AllRows{0, 1'000'000};

    struct Division
    {
        std::vector<std::string> all = animalTales(7, 60, std::uint64_t(any::integer(1, 1000)));
        std::vector<std::string> chosen;
        std::vector<std::string> others;
        QStringList numbers;
    };

    static Division anyDivision()
    {
        Division division;
        const auto surelyIn = any::integer(0, 6);
        const auto surelyOut = (surelyIn + any::integer(1, 6)) % 7;
        for (int place = 0; const std::string &text : division.all) {
            const bool isIn = place == surelyIn || (place != surelyOut && any::integer(0, 1) == 1);
            (isIn ? division.chosen : division.others).push_back(text);
            ++place;
            if (isIn)
                division.numbers << QString::number(place);
        }
        return division;
    }

    struct Split
    {
        Division division = anyDivision();
        std::vector<std::string> settings{"ngram.min-count=1"};
        CorpusFixture whole{division.all, settings};
        CorpusFixture part{division.chosen, settings};
        CorpusFixture rest{division.others, settings};
        query::SubcorpusPtr within =
            query::Subcorpus::of(whole.corpus, u"#="_s + division.numbers.join(u'|'));
    };

    /// The total and the sorted rows, without scores and the names of documents.
    static std::vector<std::string> answerOf(const query::Query &query, const corpus::Corpus &corpus)
    {
        const QStringList columns = query.kind->columns(query);
        const query::AnswerPtr answer = query.answer(corpus, AllRows);
        std::vector<std::string> rows{std::to_string(answer->total())};
        answer->forEachRow([&](std::span<const Cell> cells) {
            std::string &row = rows.emplace_back();
            for (qsizetype column = 0; const Cell &cell : cells) {
                if (columns[column++] == u"document")
                    continue;
                if (const auto *count = std::get_if<std::uint64_t>(&cell))
                    row += std::to_string(*count) + '|';
                if (const auto *text = std::get_if<std::string_view>(&cell))
                    row.append(*text) += '|';
                if (const auto *words = std::get_if<std::span<const std::string_view>>(&cell)) {
                    for (const std::string_view word : *words)
                        row.append(word) += ' ';
                }
            }
        });
        std::ranges::sort(rows);
        return rows;
    }

    static auto frequenciesOf(const query::Hits &hits)
    {
        jobs::Job job;
        std::vector<std::pair<std::uint64_t, std::uint64_t>> rows;
        for (const auto &row : analysis::findFrequency(hits, {u"document"_s}, job).rows)
            rows.emplace_back(row.hits, row.words);
        return rows;
    }

    static auto collocatesOf(const query::Hits &hits, const query::StopWords &stopWords)
    {
        jobs::Job job;
        std::set<std::tuple<std::string_view, std::uint64_t, std::uint64_t, double>> rows;
        for (const auto &row : analysis::findCollocates(hits, {.stopWords = stopWords}, AllRows, job).rows)
            rows.emplace(row.word, row.count, row.corpusCount, row.score);
        return rows;
    }

    static auto keywordsOf(const analysis::Side &target, const analysis::Side &reference,
                           const analysis::KeywordOptions &options)
    {
        jobs::Job job;
        std::set<std::tuple<std::string, analysis::Comparison::Pair, analysis::Comparison::Pair, double>>
            rows;
        for (const auto &row : analysis::findKeywords(target, reference, options, AllRows, job).rows)
            rows.emplace(row.joined(), row.counts, row.documents, row.score);
        return rows;
    }

    static void compare(const query::Query &alone, const Split &split)
    {
        query::Query chosen = alone;
        chosen.within = split.within;
        require(answerOf(chosen, *split.whole.corpus) == answerOf(alone, *split.part.corpus),
                "rows of " + alone.text);
        const query::HitsPtr hits = chosen.hits(split.whole.corpus);
        const query::HitsPtr expected = alone.hits(split.part.corpus);
        require(frequenciesOf(*hits) == frequenciesOf(*expected), "hits of " + alone.text);
        require(collocatesOf(*hits, alone.stopWords) == collocatesOf(*expected, alone.stopWords),
                "collocates of " + alone.text);
    }

private Q_SLOTS:
    void everyKindAnswersAsInACorpusOfThoseDocuments()
    {
        QVERIFY(holds(8, [] {
            const Split split;
            query::Sampler sampler(*split.whole.corpus, std::uint32_t(any::integer(1, 1000)), {});
            for (const query::Kind *kind : kinds::all()) {
                for (int round = 0; round < 12; ++round) {
                    query::Query query{kind, kind->draw(sampler)};
                    query.matchCase = kind != kinds::Ngram && round % 3 == 0;
                    if (kind->traits().listsWords && round % 4 == 1)
                        query.stopWords.words = QStringList{u"The"_s, u"owl"_s};
                    if (!query.isBlank())
                        compare(query, split);
                }
            }
        }));
    }

    void keywordsAreTheSameAgainstTheRestAndAgainstACorpusOfIt()
    {
        QVERIFY(holds(6, [] {
            const Split split;
            const analysis::Side chosen{split.whole.corpus, split.within};
            for (const int length : {1, 2, 3}) {
                const analysis::KeywordOptions options{.negative = any::integer(0, 1) == 1, .length = length};
                const auto expected = keywordsOf({split.part.corpus}, {split.rest.corpus}, options);
                require(!expected.empty(), "some keywords");
                require(keywordsOf(chosen, {}, options) == expected, "against the rest");
                require(keywordsOf(chosen, {split.rest.corpus}, options) == expected, "against a corpus");
            }
        }));
    }
};

GRAMSCOPE_TEST(SubcorpusTest)

} // namespace gramscope::test

#include "subcorpustest.moc"
