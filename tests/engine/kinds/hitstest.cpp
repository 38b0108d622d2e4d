#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class HitsTest : public QObject
{
    Q_OBJECT

    CorpusFixture m_tales{animalTales(5, 400, 1), {}, {AllIndexKinds.begin(), AllIndexKinds.end()}};

private Q_SLOTS:
    void everyWayToTheHitsGivesTheSameOnes()
    {
        jobs::Job &job = m_tales.job;
        for (const query::Query &query : std::vector<query::Query>{{kinds::Substring, "e ow"},
                                                                   {kinds::Lexicon, "*o*"},
                                                                   {kinds::Ngram, "the * owl"},
                                                                   {kinds::Phrase, "\"the owl\""},
                                                                   {kinds::Cql, "'the' [] 'owl|fox'"}}) {
            const query::HitsPtr hits = query.hits(m_tales.corpus);
            std::vector<Match> all;
            hits->forEachMatch(
                [&](std::span<const Match> batch) { all.insert(all.end(), batch.begin(), batch.end()); },
                job);
            QVERIFY2(all.size() > 3, query.text.c_str());
            QVERIFY(std::ranges::equal(hits->first(3, job).hits, std::span(all).first(3)));
            const std::vector<Match> glimpsed = hits->glimpse(3, job);
            QVERIFY(std::ranges::equal(glimpsed, std::span(all).first(glimpsed.size())));

            std::vector<Match> joined;
            for (std::uint32_t id = 0; const std::uint64_t count : hits->countByDocument(job)) {
                const std::vector<Match> own = hits->inDocument(DocumentId(id++), job);
                QCOMPARE(own.size(), count);
                joined.insert(joined.end(), own.begin(), own.end());
            }
            QVERIFY2(joined == all, query.text.c_str());
        }
    }
};

GRAMSCOPE_TEST(HitsTest)

} // namespace gramscope::test

#include "hitstest.moc"
