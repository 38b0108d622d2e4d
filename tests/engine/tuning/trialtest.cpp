#include "engine/corpus/maintenance.h"
#include "engine/tuning/presets.h"
#include "engine/tuning/querydrawer.h"
#include "engine/tuning/study.h"
#include "engine/tuning/sweeps.h"
#include "engine/tuning/triallog.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <QDirIterator>

using namespace Qt::StringLiterals;

namespace gramscope::test {

using tuning::Trial;

class TrialTest : public QObject
{
    Q_OBJECT

    tuning::Bench::Setup setupFor(IndexKind kind) const { return {m_tales.corpus, kind, {.size = 30}}; }

    static std::vector<Trial> trialsOf(const tuning::Bench::Setup &setup,
                                       const std::vector<settings::Settings> &candidates)
    {
        std::vector<Trial> trials;
        jobs::Job job;
        tuning::runTrials(setup, candidates, job, [&](const Trial &trial) { trials.push_back(trial); });
        return trials;
    }

    static QMap<QString, QByteArray> filesIn(const QString &folder)
    {
        QMap<QString, QByteArray> files;
        for (QDirIterator file(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString path = file.next();
            files[path] = readFile(path);
        }
        return files;
    }

    static std::vector<std::string> textsOf(const std::vector<query::Query> &queries)
    {
        std::vector<std::string> texts;
        std::ranges::transform(queries, std::back_inserter(texts), &query::Query::text);
        return texts;
    }

    CorpusFixture m_tales{animalTales(20, 200, 1)};

private Q_SLOTS:
    void drawnQueriesAreWellFormedAndFollowTheSeed()
    {
        const std::vector<std::string> texts{
            "a*b [c] \"d\" {e} f\\g ... _ +h -i /jklmn/ ?opqrs,t 学习中文 żółwie\n\n", "", "x"};
        for (const char *tokenizer : {"text.tokenizer=unicode", "text.tokenizer=whitespace"}) {
            const CorpusFixture awkward(texts, {tokenizer});
            for (const IndexKind kind : AllIndexKinds) {
                const std::vector<query::Query> queries = tuning::drawQueries(*awkward.corpus, kind, 1, 200);
                QCOMPARE(queries.size(), 200);
                for (const query::Query &query : queries)
                    QVERIFY2(tuning::measure(*awkward.corpus, query), query.text.c_str());
                QCOMPARE(textsOf(tuning::drawQueries(*awkward.corpus, kind, 1, 200)), textsOf(queries));
                QVERIFY(textsOf(tuning::drawQueries(*awkward.corpus, kind, 2, 200)) != textsOf(queries));
            }
        }
    }

    void aCorpusWithoutWordsHasNoQueriesToDraw()
    {
        const CorpusFixture marks({"… — !"});
        QVERIFY(failsAs(Error::Kind::Usage,
                        [&] { tuning::drawQueries(*marks.corpus, IndexKind::Lexicon, 1, 10); }));
    }

    void aCountedCollectionIsTriedOnItsOwnNgrams()
    {
        const Folder folder;
        jobs::Job job;
        const corpus::BuildRequest request{
            .path = folder.path("counted.gramscope"),
            .inputs = {folder.write("2gm-0000", "the owl\t9\nthe cat\t7\na fox\t2\n")}};
        const corpus::CorpusPtr counted = corpus::build(request, job).corpus;
        QVERIFY(counted->info().counted);
        const Trial trial =
            trialsOf({counted, IndexKind::Ngram, {.size = 30}, 1}, {settingsOf({"ngram.block=8"})}).at(1);
        QCOMPARE(std::tuple(trial.latency.samples, trial.changedAnswers, trial.conditions.sampleBytes),
                 std::tuple(30U, 0U, 0U));
    }

    void noSweepOrPresetChangesAnAnswerOrTheCorpus()
    {
        // The lexicon index of a few words is mostly padding, whatever its settings.
        std::vector<std::string> texts = animalTales(20, 200, 1);
        for (int number = 0; number < 300; ++number)
            texts.back() += " owl" + std::to_string(number);
        const CorpusFixture tales(texts);
        const auto before = filesIn(tales.folder.path());
        for (const IndexKind kind : AllIndexKinds) {
            std::vector candidates{tuning::withPreset({}, kind, tuning::Preset::Smallest),
                                   tuning::withPreset({}, kind, tuning::Preset::Fastest)};
            for (const tuning::Sweep &sweep : tuning::sweeps(kind))
                std::ranges::copy(sweep.candidates({}), std::back_inserter(candidates));

            std::set<std::uint64_t> sizes;
            for (const Trial &trial : trialsOf({tales.corpus, kind, {.size = 30}}, candidates)) {
                QVERIFY2(trial.changedAnswers == 0, qPrintable(tuning::describeChange({}, trial.settings)));
                QCOMPARE(trial.latency.samples, 30);
                sizes.insert(trial.bytes);
            }
            QVERIFY2(sizes.size() > 1, qPrintable(indexName(kind)));
        }
        QVERIFY(filesIn(tales.folder.path()) == before);
    }

    void changedAnswersAreCountedAndMalformedQueriesLeftOut()
    {
        const CorpusFixture fixture({"owl owl cat"});
        const tuning::Workload workload{.source = tuning::Workload::Source::File,
                                        .file = fixture.folder.write("queries.txt", "owl\r\n\ncat\n[fox\n")};
        const Trial trial =
            trialsOf({fixture.corpus, IndexKind::Ngram, workload}, {settingsOf({"ngram.min-count=2"})}).at(1);
        QCOMPARE(trial.conditions.queries, 3);
        QCOMPARE(trial.latency.samples, 2);
        QCOMPARE(trial.changedAnswers, 1);
    }

    void aWorkloadWithoutUsableQueriesIsRefused()
    {
        tuning::Bench::Setup setup = setupFor(IndexKind::Lexicon);
        setup.workload.source = tuning::Workload::Source::History;
        QVERIFY(failsAs(Error::Kind::Usage, [&] { trialsOf(setup, {}); }));
        setup.workload.history << u"[a"_s;
        QVERIFY(failsAs(Error::Kind::Query, [&] { trialsOf(setup, {}); }));
    }

    void aSampleIsStatedAndHasItsOwnBaseline()
    {
        const CorpusFixture large(animalTales(200, 200, 1), {}, {IndexKind::Phrase});
        const tuning::Bench::Setup setup{
            large.corpus, IndexKind::Phrase, {.size = 30}, large.corpus->info().textBytes / 4};
        const std::vector<Trial> trials = trialsOf(setup, {settingsOf({"phrase.ngrams=none"})});
        QCOMPARE(trials.size(), 2);
        QVERIFY(std::abs(double(trials[1].conditions.sampleBytes) / double(setup.sampleBytes) - 1) < 0.1);
        QVERIFY(trials[0].buildSeconds && trials[0].bytes < large.corpus->info().indexBytes.at(setup.kind));
        QCOMPARE(trials[1].changedAnswers, 0);
    }

    void cancellingLeavesTheCorpusAsItWas()
    {
        const auto before = filesIn(m_tales.folder.path());
        std::stop_source stop;
        jobs::Job job(stop.get_token(), [&](const jobs::Progress &progress) {
            if (progress.stage == 1)
                stop.request_stop();
        });
        int heard = 0;
        const std::vector candidates{settingsOf({"ngram.block=8"})};
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
            tuning::runTrials(setupFor(IndexKind::Ngram), candidates, job, [&](const Trial &) { ++heard; });
        }));
        QCOMPARE(heard, 1);
        QVERIFY(filesIn(m_tales.folder.path()) == before);
    }

    void theSearchKeepsWithinItsSizeOrSaysThatItCannot()
    {
        const std::uint64_t current = m_tales.corpus->info().indexBytes.at(IndexKind::Phrase);
        for (const std::uint64_t limit : {current - 1, std::uint64_t(1)}) {
            std::vector<Trial> tried;
            jobs::Job job;
            const tuning::Recommendation best = tuning::findBestWithin(
                setupFor(IndexKind::Phrase), limit, job, [&](const Trial &trial) { tried.push_back(trial); });
            QCOMPARE(best.fits, limit > 1);
            QCOMPARE(best.corpusIndexBytes, best.trial.bytes);
            QVERIFY(best.trial.bytes < current);
            for (const Trial &trial : tried) {
                QVERIFY(best.fits
                            ? trial.bytes > limit || trial.latency.mean >= 0.97 * best.trial.latency.mean
                            : trial.bytes >= best.trial.bytes);
            }
        }
    }

    void theBestTradeOffsAreThoseThatNothingBeats()
    {
        const auto at = [](std::uint64_t bytes, double mean, std::uint64_t changed = 0) {
            return Trial{.bytes = bytes, .latency = {.mean = mean}, .changedAnswers = changed};
        };
        const std::vector trials{at(1, 9), at(5, 5), at(5, 6), at(6, 5), at(9, 1), at(9, 1), at(1, 1, 3)};
        std::string marks;
        for (const Trial &trial : trials)
            marks += tuning::isBestTradeOff(trial, trials) ? 'y' : 'n';
        QCOMPARE(marks, "yynnyyn");
    }

    void trialsAreKeptWithTheCorpus()
    {
        const CorpusFixture fixture(animalTales(3, 50, 2));
        const tuning::Bench::Setup setup{fixture.corpus, IndexKind::Lexicon, {.size = 30}, 0, true};
        const std::vector<Trial> trials = trialsOf(setup, {settingsOf({"lexicon.n=2"})});
        for (const Trial &trial : {trials[1], trials[0], trials[1]})
            tuning::TrialLog::amend(fixture.path, [&](tuning::TrialLog &log) { log.add(trial); });

        const tuning::TrialLog log = tuning::TrialLog::load(fixture.path);
        QVERIFY(log.conditions(IndexKind::Lexicon) == std::vector{trials[0].conditions});
        QVERIFY(log.conditions(IndexKind::Phrase).empty());
        QVERIFY(log.under(trials[0].conditions) == trials);

        for (const auto &[sound, unsound] : {std::pair{"\"mean\":", "\"mean\":-"},
                                             {"[[0,", "[[1,"},
                                             {"\"lexicon.n\":2", "\"lexicon.n\":9"},
                                             {"[{", "[["}}) {
            corpus::attach(fixture.path, "trials", log.serialise().replace(sound, unsound));
            QVERIFY2(failsAs(Error::Kind::Damaged, [&] { tuning::TrialLog::load(fixture.path); }), unsound);
        }
        tuning::TrialLog::amend(fixture.path, [&](tuning::TrialLog &fresh) {
            // What another writer added meanwhile would be lost.
            QVERIFY(failsAs(Error::Kind::Busy, [&] { corpus::attach(fixture.path, "trials", "[]"); }));
            fresh.add(trials[0]);
        });
        QCOMPARE(tuning::TrialLog::load(fixture.path).under(trials[0].conditions).size(), 1);
    }
};

GRAMSCOPE_TEST(TrialTest)

} // namespace gramscope::test

#include "trialtest.moc"
