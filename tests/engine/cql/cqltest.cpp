#include "engine/cql/index.h"
#include "tests/engine/cql/randomquery.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

class CqlTest : public QObject
{
    Q_OBJECT

    /// The same tokens with the usual index, with lists alone, and with none.
    struct Fixture
    {
        Fixture(std::size_t tokens, std::uint64_t seed)
            : treebank(tokens, seed)
        {
            const QString input = folder.write("a.vrt", QByteArray::fromStdString(treebank.asVerticalText()));
            for (const auto &[bitmaps, index] :
                 {std::pair("32", IndexKind::Cql), {"0", IndexKind::Cql}, {"32", IndexKind::Lexicon}}) {
                const settings::Settings settings =
                    settingsOf({"input.columns=word,lemma,tag", std::string("cql.bitmaps=") + bitmaps});
                corpora.push_back(
                    corpus::build({folder.path(QString::number(corpora.size())), {input}, settings, {index}},
                                  job)
                        .corpus);
            }
        }

        RandomTreebank treebank;
        Folder folder;
        jobs::Job job;
        std::vector<corpus::CorpusPtr> corpora;
    };

    static RandomQuery::Hits pairsOf(std::span<const cql::Hit> hits)
    {
        RandomQuery::Hits pairs;
        for (const cql::Hit hit : hits)
            pairs.emplace_back(hit.begin, hit.end);
        return pairs;
    }

    static void compare(Fixture &fixture, std::set<cql::Explanation::Start> &starts)
    {
        const RandomQuery drawn(fixture.treebank);
        cql::Query query{drawn.text()};
        if (drawn.canMatchNothing())
            return require(failsAs(Error::Kind::Query,
                                   [&] { fixture.corpora[0]->cql().search(query, {}, fixture.job); }),
                           "refusing " + query.text);

        RandomQuery::Hits expected = drawn.hits();
        DocumentChoice chosen(fixture.corpora[0]->documents().count());
        if (const auto every = any::of<std::uint32_t>({1, 1, 3, 200}); every > 1) {
            for (std::uint32_t document = 0; document < fixture.corpora[0]->documents().count();
                 document += every)
                chosen.insert(DocumentId(document));
            std::erase_if(expected, [&](auto hit) {
                return !chosen.contains(DocumentId(fixture.treebank.tokens[hit.first].document));
            });
            query.within = &chosen;
        }
        const Page page{std::min<std::size_t>(std::size_t(any::integer(0, 30)), expected.size()), 5};
        const RandomQuery::Hits onPage(expected.begin() + std::ptrdiff_t(page.first),
                                       expected.begin()
                                           + std::ptrdiff_t(std::min(page.end(), expected.size())));
        for (const corpus::CorpusPtr &corpus : fixture.corpora) {
            std::vector<cql::Hit> all;
            corpus->cql().forEachHit(
                query,
                [&](std::span<const cql::Hit> hits) {
                    all.insert(all.end(), hits.begin(), hits.end());
                    return true;
                },
                fixture.job);
            require(pairsOf(all) == expected, "hits of " + query.text);
            const cql::Answer answer = corpus->cql().search(query, page, fixture.job);
            requireEqual(answer.total, expected.size(), "total of " + query.text);
            require(pairsOf(answer.rows) == onPage, "page of " + query.text);
            const cql::Explanation plan = corpus->cql().explain(query, fixture.job);
            requireEqual(plan.total, expected.size(), "plan of " + query.text);
            starts.insert(plan.start);
        }
    }

    static std::uint64_t totalOf(Fixture &fixture, const std::string &query)
    {
        return fixture.corpora[0]->cql().search({query}, {}, fixture.job).total;
    }

private Q_SLOTS:
    void randomQueriesFindWhatTryingEveryWayDoes()
    {
        Fixture fixture(600, 1);
        std::set<cql::Explanation::Start> starts;
        QVERIFY(holds(500, [&] { compare(fixture, starts); }));
        QVERIFY(starts.contains(cql::Explanation::Start::Lists)
                && starts.contains(cql::Explanation::Start::Bitmaps));
    }

    void matchesGoOnFromOneChunkOfBitsToTheNext()
    {
        Fixture fixture(17'000, 2);
        std::set<cql::Explanation::Start> starts;
        QVERIFY(holds(12, [&] { compare(fixture, starts); }));
        const auto &tokens = fixture.treebank.tokens;
        const auto documents = std::uint64_t(tokens.back().document) + 1;
        QCOMPARE(totalOf(fixture, "[] []"), tokens.size() - documents);
        QCOMPARE(totalOf(fixture, "<text> []* </text>"), documents);
    }

    void automataThatWouldBeHugeAreAnsweredAllTheSame()
    {
        Fixture fixture(3000, 3);
        const auto &tokens = fixture.treebank.tokens;
        std::uint64_t pairs = 0;
        for (std::size_t at = 0; at + 21 < tokens.size(); ++at)
            pairs += tokens[at].values[2] == "N" && tokens[at + 21].values[2] == "V"
                     && tokens[at].document == tokens[at + 21].document;
        const std::string query = R"([]* [tag="N"] []{20} [tag="V"])";
        QVERIFY(pairs > 0);
        QCOMPARE(totalOf(fixture, query), pairs);
        QCOMPARE(fixture.corpora[0]->cql().explain({query}, fixture.job).start,
                 cql::Explanation::Start::EachToken);
        QCOMPARE(totalOf(fixture, R"((([]|[])*)* "never")"), 0U);
        QCOMPARE(totalOf(fixture, "([]?){25} []{25}"), totalOf(fixture, "[]{25}"));
        QVERIFY(failsAs(Error::Kind::Query, [&] { totalOf(fixture, "([]{1000}){1000}"); }));
    }

    /// Each token leads to a new state, so the automaton has to forget them on the way.
    void anAutomatonThatOutgrowsItsRoomLosesNoHit()
    {
        std::mt19937_64 random(1);
        std::string text;
        for (int token = 0; token < 400'000; ++token)
            text += random() % 2 == 0 ? "n " : "v ";
        std::uint64_t pairs = 0;
        for (std::size_t at = 0; at + 62 < text.size(); at += 2)
            pairs += text[at] == 'n' && text[at + 62] == 'v';
        CorpusFixture fixture({text}, {}, {IndexKind::Cql});
        QCOMPARE(fixture.corpus->cql().search({"[]* 'n' []{30} 'v'"}, {}, fixture.job).total, pairs);
    }

    void aSearchCanBeCancelled()
    {
        Fixture fixture(3000, 4);
        std::stop_source stop;
        jobs::Job job(stop.get_token());
        const auto cancel = [&](std::span<const cql::Hit>) {
            stop.request_stop();
            return true;
        };
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
            fixture.corpora[0]->cql().forEachHit({"a:[] []* b:[] :: a.word=b.word"}, cancel, job);
        }));
    }

    void thePlanStartsAtTheRarestTokenAndCountsEachStep()
    {
        Fixture fixture(17'000, 5);
        const std::uint64_t rare = totalOf(fixture, R"([lemma="kb"])");
        const cql::Explanation plan =
            fixture.corpora[0]->cql().explain({R"([tag="N"] [lemma="kb"])"}, fixture.job);
        QVERIFY(rare > 0);
        QCOMPARE(plan.start, cql::Explanation::Start::Lists);
        QCOMPARE(plan.rarest.written, R"([lemma="kb"])");
        QCOMPARE(plan.rarest.places, rare);
        QCOMPARE(plan.steps.at(1).places, plan.total);

        const cql::Explanation common =
            fixture.corpora[0]->cql().explain({R"([tag="N"] [tag="V"])"}, fixture.job);
        QCOMPARE(common.start, cql::Explanation::Start::Bitmaps);
        QCOMPARE(common.steps.at(0).places, totalOf(fixture, R"([tag="N"])"));
        QCOMPARE(common.steps.at(1).places, common.total);
    }

    void plainTextIsSearchedLikeAnnotatedText()
    {
        // More words than have codes of their own.
        std::string text;
        std::uint64_t endingInSeven = 0;
        for (int word = 0; word < 66'000; ++word) {
            text += "w" + std::to_string(word) + (word % 7 == 0 ? ", the " : " ");
            endingInSeven += word % 10 == 7 && word % 7 == 0;
        }
        for (const IndexKind index : {IndexKind::Lexicon, IndexKind::Phrase, IndexKind::Cql}) {
            CorpusFixture plain({text}, {}, {index});
            const auto total = [&](const char *query) {
                return plain.corpus->cql().search({query}, {}, plain.job).total;
            };
            QCOMPARE(total(R"("w.*7" "," "the")"), endingInSeven);
            QCOMPARE(total(R"("w9999" [] | "," "the" "w9998")"), 1U);
            QCOMPARE(total(R"([word=",|the"] [])"), 2 * (66'000U / 7 + 1));
        }
    }

    void rareWordsOfPlainTextAreTakenFromThePhraseIndex()
    {
        std::string filler;
        for (int word = 0; word < 2000; ++word)
            filler += "the, ";
        const std::vector<std::string> texts{"Owl! " + filler + "owl", "",
                                             filler + "(owl) OWL owls" + filler};
        CorpusFixture scanned(texts, {}, {IndexKind::Lexicon});
        CorpusFixture helped(texts, {}, {IndexKind::Phrase});
        for (const char *query :
             {R"("owl")", R"("owl"%c [])", R"("owl|owls")", R"("O.*" [])", R"([word!="owl"] "the")"}) {
            const cql::Answer expected = scanned.corpus->cql().search({query}, {}, scanned.job);
            const cql::Answer found = helped.corpus->cql().search({query}, {}, helped.job);
            QVERIFY2(expected.total > 1 && found.total == expected.total && found.rows == expected.rows,
                     query);
            QVERIFY(scanned.corpus->cql().explain({query}, scanned.job).comparisons.front().isScanned);
            QVERIFY(!helped.corpus->cql().explain({query}, helped.job).comparisons.front().isScanned);
        }
    }
};

GRAMSCOPE_TEST(CqlTest)

} // namespace gramscope::test

#include "cqltest.moc"
