#include "engine/analysis/concordance.h"
#include "engine/corpus/variant.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <thread>

namespace gramscope::test {

class ConcurrencyTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readersSeeTheSameAnswersWhileIndexesAreSwappedAndJobsCancelled()
    {
        CorpusFixture fixture(animalTales(8, 400, 1), {"build.shard=4"});
        const std::string expected = answersOf(*fixture.corpus);
        std::atomic<int> rounds = 0;
        std::atomic<int> wrong = 0;
        const auto repeatedly = [&](const std::function<bool(jobs::Job &)> &isRight, bool cancels) {
            return std::jthread([&, isRight, cancels](const std::stop_token &end) {
                for (int round = 0; round == 0 || !end.stop_requested(); ++round, ++rounds) {
                    std::stop_source stop;
                    jobs::Job job(stop.get_token());
                    const std::jthread canceller([&] {
                        std::this_thread::sleep_for(std::chrono::microseconds(round % 20 * 100));
                        if (cancels)
                            stop.request_stop();
                    });
                    const std::optional<Error> error = errorOf([&] { wrong += !isRight(job); });
                    wrong += error && error->kind() != Error::Kind::Cancelled;
                }
            });
        };
        const auto shared = [&](jobs::Job &) { return answersOf(*fixture.corpus) == expected; };
        const auto reopened = [&](jobs::Job &) {
            return answersOf(*corpus::Corpus::open(fixture.path)) == expected;
        };
        const auto sorted = [&](jobs::Job &job) {
            return analysis::Concordance(*hitsOf(fixture.corpus, {kinds::Lexicon, "*"}), {.keys = {{}}}, job)
                       .size()
                   == fixture.corpus->info().words;
        };
        const auto tried = [&](jobs::Job &job) {
            return answersOf(*corpus::makeVariant(*fixture.corpus, IndexKind::Ngram, {}, job).corpus)
                   == expected;
        };
        {
            const std::array threads{repeatedly(shared, false), repeatedly(reopened, false),
                                     repeatedly(sorted, true), repeatedly(tried, true)};
            const settings::Settings other =
                settingsOf({"substring.mode=combined", "lexicon.n=2", "phrase.ngrams=none"});
            for (const settings::Settings &settings : {other, settings::Settings(), other}) {
                for (const IndexKind kind : AllIndexKinds)
                    corpus::rebuildIndex(fixture.path, kind, settings, fixture.job);
            }
        }
        QVERIFY(rounds >= 4);
        QCOMPARE(wrong.load(), 0);
    }
};

GRAMSCOPE_TEST(ConcurrencyTest)

} // namespace gramscope::test

#include "concurrencytest.moc"
