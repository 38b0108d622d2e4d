#include "engine/bundle/bundle.h"
#include "engine/corpus/maintenance.h"
#include "engine/corpus/update.h"
#include "engine/store/snapshot.h"
#include "engine/store/transaction.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

using namespace Qt::StringLiterals;

namespace gramscope::test {

/// Makes a change again and again, with something going wrong at a later file operation each time.
class FaultTest : public QObject
{
    Q_OBJECT

    static constexpr std::array Actions{"build", "fill",   "replace", "add",     "remove",
                                        "apply", "repair", "unpack",  "upgrade", "reread"};

    enum class Fault { Once, FromThenOn, Death };

    struct Scene
    {
        explicit Scene(QString action)
            : action(std::move(action))
        {
            if (this->action == u"unpack")
                bundle::pack(fixture.path, bundle, fixture.job);
            if (this->action == u"remove")
                corpus::addDocuments(fixture.path,
                                     {fixture.folder.write("a.conllu", animalTreebank(1, 1).data())},
                                     fixture.job);
            if (this->action == u"upgrade")
                fixture.path = smallCorpusOfFormat1();
        }

        QString smallCorpusOfFormat1() const
        {
            QString old = copyOfFormat1(fixture.folder);
            corpus::Update update(old);
            update.manifest().components.erase(indexName(IndexKind::Ngram));
            update.commit();
            return old;
        }

        /// A copy of the fixture's corpus, an empty folder or nothing, alone in a folder.
        void reset() const
        {
            QDir(QFileInfo(path).path()).removeRecursively();
            QDir().mkpath(startsWithCorpus || action == u"fill" ? path : QFileInfo(path).path());
            // Links will do, since no file of a corpus is ever written to again.
            for (const QString &name :
                 startsWithCorpus ? platform::folderEntries(fixture.path) : QStringList()) {
                if (action != u"repair"
                    || !(name.contains(u"-phrase-meta") || name.contains(u"-columns-places")
                         || name.contains(u"-fields-")))
                    std::filesystem::create_hard_link(
                        QFile(QDir(fixture.path).filePath(name)).filesystemFileName(),
                        QFile(QDir(path).filePath(name)).filesystemFileName());
            }
        }

        void change() const
        {
            jobs::Job job;
            if (action == u"build")
                corpus::build({.path = path, .inputs = {more}}, job);
            else if (action == u"fill" || action == u"replace")
                corpus::build({.path = path, .inputs = {more}, .indexes = few, .replace = true}, job);
            else if (action == u"repair")
                corpus::repair(path, job);
            else if (action == u"upgrade")
                corpus::upgrade(path, job);
            else if (action == u"reread")
                corpus::readSourcesAgain(path, job, {more});
            else if (action == u"add")
                corpus::addDocuments(path, {more}, job);
            else if (action == u"remove")
                corpus::removeDocuments(*corpus::Corpus::open(path), {DocumentId(0)}, job);
            else if (action == u"apply")
                corpus::rebuildIndex(path, IndexKind::Phrase, settingsOf({"phrase.ngrams=none"}), job);
            else
                bundle::unpack(bundle, path, job);
        }

        /// All that any change does before its own work.
        void beginNextChange() const
        {
            const store::Transaction next(path, store::Transaction::Mode::Replace);
        }

        /// The manifest stands for every byte, once the files have been checked against it.
        QByteArray state() const
        {
            const QString manifest = QDir(path).filePath(store::ManifestName);
            if (!QFileInfo::exists(action == u"fill" ? manifest : path))
                return "absent";
            jobs::Job job;
            QByteArray state = readFile(manifest);
            for (const store::Snapshot::Fault &fault : store::Snapshot::open(path).verify(job))
                state += fault.error.what();
            return state;
        }

        bool hasLeftovers() const
        {
            QStringList unlisted = platform::folderEntries(path);
            if (unlisted.removeOne(store::ManifestName)) {
                for (const auto &[component, entries] : store::Manifest::read(path).components) {
                    for (const auto &[name, entry] : entries)
                        unlisted.removeOne(entry.file);
                }
            }
            return !unlisted.isEmpty()
                   || platform::folderEntries(QFileInfo(path).path()).size()
                          != qsizetype(QFileInfo::exists(path));
        }

        QString action;
        bool startsWithCorpus = action != u"build" && action != u"fill" && action != u"unpack";
        /// Most files are those of n-grams. Building, adding and unpacking write them all.
        IndexKinds few{IndexKind::Substring, IndexKind::Lexicon, IndexKind::Phrase};
        CorpusFixture fixture{animalTales(2, 30, 1), {}, action == u"remove" ? few : IndexKinds()};
        QString more = fixture.writeInput(animalTales(1, 30, 2));
        QString bundle = fixture.folder.path("packed.gramscope-bundle");
        QString path = fixture.folder.path("scene/changed.gramscope");
    };

    /// Whether the change reported success. The fault strikes at operation number `strike`.
    static bool attempt(const Scene &scene, Fault fault, int strike, std::atomic<int> &operations)
    {
        platform::setFaultInjector([&](platform::Operation operation, const QString &) {
            if (operation == platform::Operation::Remove && fault != Fault::Death)
                return 0;
            const int count = operations++;
            if (count == strike && fault == Fault::Death)
                std::raise(SIGKILL);
            return count == strike ? EIO : count > strike && fault == Fault::FromThenOn ? ENOSPC : 0;
        });
        const auto restore = qScopeGuard([] { platform::setFaultInjector({}); });
        if (fault != Fault::Death) {
            const std::optional<Error> error = errorOf([&] { scene.change(); });
            if (error && error->kind() != Error::Kind::Io)
                throw Error(*error);
            return !error;
        }
        const pid_t child = fork();
        if (child == 0)
            _exit(errorOf([&] { scene.change(); }) ? 1 : 0);
        int status = 0;
        waitpid(child, &status, 0);
        operations = WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL ? strike + 1 : 0;
        return status == 0;
    }

private Q_SLOTS:
    /// Tens of thousands of syncs take minutes on a disk, and the faults are injected above it anyway.
    void initTestCase()
    {
        if (QFileInfo(u"/dev/shm"_s).isWritable())
            qputenv("TMPDIR", "/dev/shm");
    }

    void theCorpusIsTheOldOrTheNew_data()
    {
        QTest::addColumn<QString>("action");
        QTest::addColumn<int>("fault");
        for (const char *action : Actions) {
            QTest::addRow("%s, one error", action) << QString::fromLatin1(action) << int(Fault::Once);
            QTest::addRow("%s, full disk", action) << QString::fromLatin1(action) << int(Fault::FromThenOn);
            QTest::addRow("%s, killed", action) << QString::fromLatin1(action) << int(Fault::Death);
        }
    }

    void theCorpusIsTheOldOrTheNew()
    {
        QFETCH(QString, action);
        QFETCH(int, fault);
        const Scene scene{action};
        scene.reset();
        const QByteArray before = scene.state();
        scene.change();
        const QByteArray after = scene.state();
        QVERIFY(before != after);
        jobs::Job job;
        QVERIFY(corpus::verify(scene.path, job).empty());

        // A sanitizer is too slow for every pair, so there the three faults take turns at the operations.
#ifdef __SANITIZE_ADDRESS__
        constexpr int Stride = 3;
#else
        constexpr int Stride = 1;
#endif
        int strike = fault % Stride;
        for (std::atomic<int> operations = 0;; strike += Stride, operations = 0) {
            scene.reset();
            const bool succeeded = attempt(scene, Fault(fault), strike, operations);
            const QByteArray state = scene.state();
            const QByteArray where = "at operation " + QByteArray::number(strike);
            QVERIFY2(state == after || (state == before && !succeeded), where.data());
            QVERIFY2(succeeded == (operations <= strike), where.data());
            if (succeeded)
                break;

            // A writer that lives clears up after itself, unless it could not tell which corpus would last.
            if (state == after || Fault(fault) == Fault::Death)
                scene.beginNextChange();
            QVERIFY2(!scene.hasLeftovers(), where.data());
        }
        QVERIFY(strike > 10);
    }

    void aChangeThatCannotFitIsRefusedBeforeItWrites()
    {
        const auto restore = qScopeGuard([] {
            platform::setFaultInjector({});
            platform::limitFreeDiskBytes();
        });
        for (const char *action : Actions) {
            platform::limitFreeDiskBytes();
            const Scene scene{QString::fromLatin1(action)};
            scene.reset();
            const QByteArray before = scene.state();
            std::atomic<int> writes = 0;
            platform::setFaultInjector([&](platform::Operation operation, const QString &) {
                writes += operation == platform::Operation::Write;
                return 0;
            });
            platform::limitFreeDiskBytes(100);
            const std::optional<Error> error = errorOf([&] { scene.change(); });
            platform::setFaultInjector({});
            QVERIFY2(error && error->message().contains(u"of disk space"), action);
            QVERIFY2(writes == 0 && scene.state() == before && !scene.hasLeftovers(), action);
        }
    }

    void repairingTheVocabularyNeedsRoomForTheWordIndexesToo()
    {
        CorpusFixture fixture(animalTales(2, 30, 1));
        const QString words = platform::folderEntries(fixture.path).filter(u"-vocabulary-words"_s).first();
        QVERIFY(QDir(fixture.path).remove(words));
        platform::limitFreeDiskBytes(corpus::estimateIndexingBytes(fixture.corpus->info(), {}));
        const auto restore = qScopeGuard([] { platform::limitFreeDiskBytes(); });
        QVERIFY(failsAs(Error::Kind::Io, [&] { corpus::repair(fixture.path, fixture.job); }));
    }

    void aCorpusThatCannotTakeItsNewTitleKeepsItsFolder()
    {
        const CorpusFixture fixture({"red owl"}, {}, {IndexKind::Lexicon});
        platform::setFaultInjector([](platform::Operation operation, const QString &) {
            return operation == platform::Operation::Write ? ENOSPC : 0;
        });
        const auto restore = qScopeGuard([] { platform::setFaultInjector({}); });
        QVERIFY(failsAs(Error::Kind::Io, [&] { corpus::rename(fixture.path, u"Owls"_s); }));
        QCOMPARE(corpus::readInfo(fixture.path).about.title, u"corpus");
    }
};

GRAMSCOPE_TEST(FaultTest)

} // namespace gramscope::test

#include "faulttest.moc"
