#include "engine/corpus/maintenance.h"
#include "engine/corpus/variant.h"
#include "engine/documents/collection.h"
#include "engine/ingest/survey.h"
#include "engine/ngram/index.h"
#include "engine/platform/files.h"
#include "engine/text/utf8.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class BuildTest : public QObject
{
    Q_OBJECT

    static QStringList filesWith(const QString &path, const QString &part)
    {
        return platform::folderEntries(path).filter(part);
    }

private Q_SLOTS:
    void shardsChangeNoAnswer()
    {
        const auto texts = animalTales(12, 150, 1);
        const CorpusFixture sharded(texts, {"build.shard=1"});
        QVERIFY(sharded.corpus->documents().shards().size() > 3);
        QCOMPARE(answersOf(*sharded.corpus), answersOf(*CorpusFixture(texts).corpus));
    }

    void addingAnswersAsAFreshBuildWithoutTheOldSources()
    {
        const auto texts = animalTales(9, 150, 2);
        CorpusFixture grown({texts.begin(), texts.begin() + 5}, {"build.shard=1"});
        QVERIFY(QDir(grown.folder.path("input0")).removeRecursively());
        const std::string before = answersOf(*grown.corpus);
        const QStringList oldFiles =
            filesWith(grown.path, u"-text-"_s) + filesWith(grown.path, u"-substring-0"_s);

        const corpus::BuildResult added =
            corpus::addDocuments(grown.path, {grown.writeInput({texts.begin() + 5, texts.end()})}, grown.job);
        QCOMPARE(answersOf(*added.corpus), answersOf(*CorpusFixture(texts).corpus));
        QCOMPARE(answersOf(*grown.corpus), before);
        for (const QString &file : oldFiles)
            QVERIFY2(QDir(grown.path).exists(file), qPrintable(file));
    }

    void addingAFileTwiceIsNoted()
    {
        CorpusFixture fixture({"owl"});
        const corpus::BuildResult added =
            corpus::addDocuments(fixture.path, {fixture.folder.path("input0")}, fixture.job);
        QCOMPARE(added.notes.size(), 1);
        QCOMPARE(added.notes.front().file, u"00.txt");
    }

    void removingAnswersAsAFreshBuild()
    {
        CorpusFixture shrunk(animalTales(9, 150, 3), {"build.shard=1"});
        const corpus::CorpusPtr after = corpus::removeDocuments(
            *shrunk.corpus, {DocumentId(7), DocumentId(0), DocumentId(1), DocumentId(7)}, shrunk.job);
        for (const char *name : {"input0/00.txt", "input0/01.txt", "input0/07.txt"})
            QVERIFY(QFile::remove(shrunk.folder.path(name)));
        const corpus::BuildResult fresh =
            corpus::build({shrunk.folder.path("fresh"), {shrunk.folder.path("input0")}}, shrunk.job);
        QCOMPARE(answersOf(*after), answersOf(*fresh.corpus));
        QVERIFY(failsAs(Error::Kind::Busy,
                        [&] { corpus::removeDocuments(*shrunk.corpus, {DocumentId(2)}, shrunk.job); }));
    }

    void rebuildingOneIndexLeavesTheOtherFilesAlone()
    {
        CorpusFixture fixture(animalTales(4, 200, 4));
        QStringList others = platform::folderEntries(fixture.path);
        others.removeIf([](const QString &name) { return name.contains(u"-phrase-"); });
        const corpus::CorpusPtr after = corpus::rebuildIndex(
            fixture.path, IndexKind::Phrase, settingsOf({"phrase.ngrams=none", "lexicon.n=2"}), fixture.job);

        QCOMPARE(answersOf(*after), answersOf(*fixture.corpus));
        QVERIFY(after->info().settings == settingsOf({"phrase.ngrams=none"}));
        QCOMPARE(filesWith(fixture.path, u"2-phrase-"_s).size() + others.size(),
                 platform::folderEntries(fixture.path).size());
        QVERIFY(std::ranges::all_of(others,
                                    [&](const QString &name) { return QDir(fixture.path).exists(name); }));
    }

    void anIndexThatWasLeftOutSaysSoAndCanBeAdded()
    {
        CorpusFixture fixture(animalTales(2, 100, 5), {}, {IndexKind::Ngram});
        QVERIFY(fixture.corpus->fault(IndexKind::Substring)
                    .value()
                    .message()
                    .contains(u"without the substring index"));
        QVERIFY(fixture.corpus->ngram().search({"ow* *"}).total > 0);
        QVERIFY(corpus::rebuildIndex(fixture.path, IndexKind::Substring, {}, fixture.job)
                    ->has(IndexKind::Substring));
    }

    void variantsAndSamplesLeaveNoTrace()
    {
        CorpusFixture fixture(animalTales(40, 100, 6));
        const QStringList files = platform::folderEntries(fixture.path);
        const corpus::Variant variant = corpus::makeVariant(
            *fixture.corpus, IndexKind::Substring, settingsOf({"substring.mode=combined"}), fixture.job);
        QCOMPARE(answersOf(*variant.corpus), answersOf(*fixture.corpus));
        const corpus::CorpusPtr sample =
            corpus::makeSample(*fixture.corpus, fixture.corpus->documents().textBytes() / 4, fixture.job);
        QVERIFY(sample->info().documents >= 9 && sample->info().documents <= 11);
        QVERIFY(sample->documents().name(DocumentId(8)) > "25.txt");
        QCOMPARE(platform::folderEntries(fixture.path), files);
    }

    void cancellingAtAnyStageLeavesNothing()
    {
        CorpusFixture fixture(animalTales(3, 100, 7));
        const QStringList entries = platform::folderEntries(fixture.folder.path());
        for (int stage = 0; stage < 6; ++stage) {
            std::stop_source stop;
            jobs::Job job(stop.get_token(), [&](const jobs::Progress &progress) {
                if (progress.stage == stage)
                    stop.request_stop();
            });
            QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
                corpus::build({fixture.folder.path("new"), {fixture.folder.path("input0")}}, job);
            }));
            QCOMPARE(platform::folderEntries(fixture.folder.path()), entries);
        }
    }

    void overlongWordsAreReported()
    {
        const CorpusFixture fixture({"owl", "an " + std::string(5000, 'a')});
        QCOMPARE(fixture.corpus->report().size(), 1);
        QCOMPARE(fixture.corpus->report().front().file, u"01.txt");
    }

    void aBuildThatCannotFitIsRefused()
    {
        const Folder folder;
        const auto check = [&](std::uint64_t textBytes) {
            corpus::checkSpace(folder.path("new"),
                               corpus::estimateSpace({.textBytes = textBytes}, {}, {}).peakBytes);
        };
        QVERIFY(errorOf([&] { check(platform::freeDiskBytes(folder.path())); })
                    .value()
                    .message()
                    .contains(u"disk space"));
        QVERIFY(!errorOf([&] { check(1000); }));
    }

    void aWordListTakesAboutTheSpaceThatWasEstimated()
    {
        QByteArray list;
        for (std::uint32_t line = 0; line < 30'000; ++line)
            list += QByteArray::number(line * 2'654'435'761U, 36) + "ing\n";
        const Folder folder;
        jobs::Job job;
        const corpus::BuildRequest request{.path = folder.path("list"),
                                           .inputs = {folder.write("list.txt", list)},
                                           .settings = settingsOf({"input.format=wordlist"})};
        const corpus::SpaceEstimate estimate = corpus::estimateSpace(
            ingest::estimate(request.inputs, request.settings, job), {}, request.settings);
        const double ratio =
            double(estimate.corpusBytes) / double(corpus::build(request, job).corpus->info().totalBytes);
        QVERIFY2(ratio > 0.7 && ratio < 1.4, QByteArray::number(ratio).data());
    }

    void aSurveyForeseesTheSizeInAnyScript_data()
    {
        QTest::addColumn<char32_t>("firstLetter");
        QTest::newRow("Latin") << U'a';
        QTest::newRow("Cyrillic") << U'а';
    }

    void aSurveyForeseesTheSizeInAnyScript()
    {
        QFETCH(char32_t, firstLetter);
        std::mt19937 random(1);
        std::string text;
        for (int word = 1; word <= 100'000; ++word) {
            // Zipf's law, and common words are short.
            for (auto rank = unsigned(std::exp(std::uniform_real_distribution(1.0, 10.0)(random))); rank > 0;
                 rank /= 5)
                text::appendCharacter(text, firstLetter + rank * 7 % 26);
            text += word % 20 == 0 ? ".\n\n" : " ";
        }
        const Folder folder;
        jobs::Job job;
        const corpus::BuildRequest request{folder.path("c"), {folder.write("a.txt", text.data())}};
        const corpus::SpaceEstimate estimate =
            corpus::estimateSpace(ingest::survey(request.inputs, {}, job).estimate, {}, {});
        const double ratio =
            double(estimate.corpusBytes) / double(corpus::build(request, job).corpus->info().totalBytes);
        QVERIFY2(std::abs(ratio - 1) < 0.15, QByteArray::number(ratio).data());
    }

    void aCountedCollectionKeepsItsNgramsThroughARebuild()
    {
        const Folder folder;
        jobs::Job job;
        const QString input = folder.write("counts.tsv", "red owl\t5000000000\nred fox\t2\nowl\t7\n");
        const corpus::CorpusPtr built = corpus::build({folder.path("c"), {input}}, job).corpus;
        QVERIFY(built->fault(IndexKind::Phrase).value().message().contains(u"no text"));
        const corpus::CorpusPtr rebuilt = corpus::rebuildIndex(folder.path("c"), IndexKind::Ngram, {}, job);
        QCOMPARE(rebuilt->ngram().search({"red *"}).occurrences, 5'000'000'002);
        QVERIFY(failsAs(Error::Kind::Usage, [&] {
            corpus::rebuildIndex(folder.path("c"), IndexKind::Ngram, settingsOf({"ngram.min-count=9"}), job);
        }));
    }

    void renamingKeepsAttachmentsAndStaysInTheFolder()
    {
        const CorpusFixture fixture({"owl"});
        corpus::attach(fixture.path, "note", "kept");
        const QString path = corpus::rename(fixture.path, u"../Owls: 1"_s);
        QCOMPARE(path, fixture.folder.path("-Owls- 1.gramscope"));
        QCOMPARE(corpus::Corpus::open(path)->attachment("note"), "kept");
        QCOMPARE(corpus::readInfo(path).about.title, u"../Owls: 1");
        corpus::remove(path);
        QVERIFY(!QFileInfo::exists(path));
    }
};

GRAMSCOPE_TEST(BuildTest)

} // namespace gramscope::test

#include "buildtest.moc"
