#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/dispersion.h"
#include "engine/analysis/documentlist.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/analysis/snippet.h"
#include "engine/corpus/indexer.h"
#include "engine/corpus/maintenance.h"
#include "engine/fields/filter.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/store/snapshot.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

namespace gramscope::test {

class DamageTest : public QObject
{
    Q_OBJECT

    static void flipMiddleByte(const QString &path)
    {
        QByteArray bytes = readFile(path);
        bytes[bytes.size() / 2] = char(~bytes[bytes.size() / 2]);
        QFile::remove(path); // Open snapshots keep the old one.
        writeFile(path, bytes);
    }

    /// Fields and, for that row of data, annotation.
    static void addStructure(CorpusFixture &fixture)
    {
        QFETCH_GLOBAL(bool, annotated);
        QStringList inputs{
            fixture.folder.write("a.jsonl", R"({"text": "An owl.", "year": 1900, "by": "Fox"})")};
        if (annotated)
            inputs << fixture.folder.write("b.conllu", animalTreebank(30, 1).data());
        fixture.corpus = corpus::addDocuments(fixture.path, inputs, fixture.job).corpus;
    }

    static std::string stateOf(const corpus::Corpus &corpus)
    {
        jobs::Job job;
        return answersOf(corpus) + tokensOf(corpus)
               + std::to_string(
                   fields::documentsPassing(QStringLiteral("by:fox"), corpus.documents(), corpus.fields(job))
                       .toList()
                       .size());
    }

    /// By component and name. One file stands for all of an index.
    static std::vector<std::pair<QString, std::string>> filesToDamage(const corpus::Corpus &corpus)
    {
        std::vector<std::pair<QString, std::string>> files;
        for (const auto &[component, entries] : corpus.snapshot().manifest.components) {
            for (const auto &[name, entry] : entries) {
                // Attachments are not made again.
                if (component != u"attachments"
                    && (!indexKindNamed(component) || name == entries.begin()->first))
                    files.emplace_back(component, name);
            }
        }
        return files;
    }

    static std::vector<std::function<void()>> everyUse(const corpus::CorpusPtr &corpus, jobs::Job &job)
    {
        using namespace analysis;
        const std::vector<SortKey> keys{
            {.distance = -2}, {SortKey::Field::Match}, {SortKey::Field::Document}};
        return {
            [&] { answersOf(*corpus); },
            [&, keys] {
                Concordance(*hitsOf(corpus, {kinds::Substring, "ow"}), {.keys = keys}, job).lines({}, 30);
            },
            [&] {
                Concordance(*hitsOf(corpus, {kinds::Ngram, "the * owl"}), {}, job).lines({}, 30);
            },
            [&] {
                findCollocates(*hitsOf(corpus, {kinds::Lexicon, "owl"}), {}, {}, job);
            },
            [&] {
                findCollocates(*hitsOf(corpus, {kinds::Substring, "e"}), {}, {}, job);
            },
            [&] { listDocuments(*corpus, query::Subcorpus::of(corpus, QStringLiteral("-o")), {}, job); },
            [&] {
                findKeywords({corpus, query::Subcorpus::of(corpus, QStringLiteral("00"))}, {}, {.length = 2},
                             {}, job);
            },
            [&] {
                query::Query{
                    kinds::Ngram, "the *", false, {}, query::Subcorpus::of(corpus, QStringLiteral("#=1"))}
                    .answer(*corpus);
            },
            [&] {
                findFrequency(*hitsOf(corpus, {kinds::Substring, "ow"}), {QStringLiteral("match.word")}, job);
            },
            [&] { tokensOf(*corpus); },
            [&] { corpus::statedTokensOf(*corpus, temporaryOutput(), job); },
            [&] {
                findDispersion(*hitsOf(corpus, {kinds::Lexicon, "*"}), 10, 10, job);
            },
            [&] {
                for (const phrase::Row &row : corpus->phrase().search({"fox owl", true}).rows)
                    makeSnippets(*corpus, {"fox owl", true}, {&row, 1});
            },
            [&] { corpus->lexicon().glimpse({"?*"}, 5); },
            [&] { corpus->ngram().glimpse({"the ?o*"}, 5); }};
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<bool>("annotated");
        QTest::newRow("plain") << false;
        QTest::newRow("annotated") << true;
    }

    void damageIsFoundInEachFileAndRepairedUnlessItIsTextOrAnnotation()
    {
        CorpusFixture fixture(animalTales(3, 100, 1));
        addStructure(fixture);
        const std::string whole = stateOf(*fixture.corpus);
        for (const bool removes : {false, true}) {
            for (const auto &[component, file] : filesToDamage(*fixture.corpus)) {
                const QString name =
                    store::Manifest::read(fixture.path).components.at(component).at(file).file;
                const QString path = QDir(fixture.path).filePath(name);
                const QByteArray bytes = readFile(path);
                removes ? void(QFile::remove(path)) : flipMiddleByte(path);

                const std::vector<corpus::Damage> damage = corpus::verify(fixture.path, fixture.job);
                QCOMPARE(damage.size(), 1);
                QVERIFY(damage.front().message.contains(name));
                QCOMPARE(damage.front().repairable, component != u"text" && component != u"annotation");
                if (damage.front().repairable) {
                    QCOMPARE(stateOf(*corpus::repair(fixture.path, fixture.job)), whole);
                } else {
                    QVERIFY(
                        failsAs(Error::Kind::Damaged, [&] { corpus::repair(fixture.path, fixture.job); }));
                    QVERIFY(failsAs(Error::Kind::Damaged, [&] {
                        corpus::rebuildIndex(fixture.path, IndexKind::Phrase, {}, fixture.job);
                    }));
                    writeFile(path, bytes);
                }
                QVERIFY(corpus::verify(fixture.path, fixture.job).empty());
            }
        }
    }

    void aMissingIndexDoesNotStopTheOthers()
    {
        CorpusFixture fixture(animalTales(3, 100, 2));
        addStructure(fixture);
        QFile::remove(
            QDir(fixture.path).filePath(platform::folderEntries(fixture.path).filter(u"-lexicon-").first()));
        const corpus::CorpusPtr opened = corpus::Corpus::open(fixture.path);
        QCOMPARE(opened->fault(IndexKind::Lexicon).value().kind(), Error::Kind::Damaged);
        QVERIFY(opened->has(IndexKind::Substring) && opened->has(IndexKind::Ngram)
                && opened->has(IndexKind::Phrase));
    }

    void aManifestThatLacksAPartIsNotBlamedOnTheIndexes()
    {
        for (const char *part : {"text", "vocabulary", "columns", "fields"}) {
            CorpusFixture fixture(animalTales(3, 100, 2));
            addStructure(fixture);
            store::Manifest manifest = store::Manifest::read(fixture.path);
            manifest.components.erase(QString::fromLatin1(part));
            writeFile(QDir(fixture.path).filePath(store::ManifestName), manifest.serialise());

            const std::vector<corpus::Damage> damage = corpus::verify(fixture.path, fixture.job);
            QCOMPARE(damage.size(), 1);
            QVERIFY(damage.front().message.contains(fixture.corpus->path()));
            QCOMPARE(damage.front().repairable, std::string_view(part) != "text");
            if (damage.front().repairable)
                QCOMPARE(answersOf(*corpus::repair(fixture.path, fixture.job)), answersOf(*fixture.corpus));
        }
    }

    /// Under the sanitizers, this also shows that nothing is read out of bounds.
    void hostileFilesGiveAnAnswerOrATypedError()
    {
        CorpusFixture fixture(animalTales(3, 600, 3));
        addStructure(fixture);
        const auto firstSeed = std::uint64_t(qEnvironmentVariableIntValue("GRAMSCOPE_TEST_SEED")) * 1000;
        int refusals = 0;
        for (const auto &[component, files] : fixture.corpus->snapshot().components) {
            for (std::uint64_t seed = firstSeed; seed < firstSeed + 40; ++seed) {
                store::Snapshot snapshot = fixture.corpus->snapshot();
                // One file at a time, or the first that cannot be opened would hide the others.
                const store::FileSet changed = tampered(files, seed);
                const auto &[name, file] =
                    *std::next(changed.files().begin(), std::ptrdiff_t(seed % changed.files().size()));
                snapshot.components[component].insert(name, file);
                const auto hostile = std::make_shared<const corpus::Corpus>(fixture.path, snapshot);
                for (const auto &use : everyUse(hostile, fixture.job)) {
                    const std::optional<Error> error = errorOf(use);
                    QVERIFY2(!error || error->kind() == Error::Kind::Damaged
                                 || error->kind() == Error::Kind::Query,
                             error ? error->what() : "");
                    refusals += error.has_value();
                }
            }
        }
        QVERIFY(refusals > 0);
    }
};

GRAMSCOPE_TEST(DamageTest)

} // namespace gramscope::test

#include "damagetest.moc"
