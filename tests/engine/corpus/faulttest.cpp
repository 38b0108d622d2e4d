#include "engine/bundle/bundle.h"
#include "engine/corpus/maintenance.h"
#include "engine/store/snapshot.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace Qt::StringLiterals;

namespace gramscope::test {

/// Makes a change again and again, with something going wrong at a later file operation each time.
class FaultTest : public QObject
{
    Q_OBJECT

    enum class Fault { Once, FromThenOn, Death };

    struct Scene
    {
        /// A copy of the fixture's corpus, or nothing, alone in a folder.
        void reset() const
        {
            QDir(QFileInfo(path).path()).removeRecursively();
            QDir().mkpath(startsWithCorpus ? path : QFileInfo(path).path());
            for (const QString &name : startsWithCorpus ? store::folderEntries(fixture.path) : QStringList())
                QFile::copy(QDir(fixture.path).filePath(name), QDir(path).filePath(name));
        }

        void change() const
        {
            jobs::Job job;
            if (action == u"build" || action == u"replace")
                corpus::build({.path = path, .inputs = {more}, .replace = true}, job);
            else if (action == u"add")
                corpus::addDocuments(path, {more}, job);
            else if (action == u"remove")
                corpus::removeDocuments(*corpus::Corpus::open(path), {DocumentId(0)}, job);
            else if (action == u"apply")
                corpus::rebuildIndex(path, IndexKind::Phrase, settingsOf({"phrase.ngrams=none"}), job);
            else
                bundle::unpack(bundle, path, job);
        }

        std::string state() const
        {
            jobs::Job job;
            if (!QFileInfo::exists(path))
                return "absent";
            if (!corpus::verify(path, job).empty())
                return "damaged";
            const corpus::CorpusPtr corpus = corpus::Corpus::open(path);
            return corpus->info().settings.text("phrase.ngrams").toStdString() + answersOf(*corpus);
        }

        bool hasLeftovers() const
        {
            const bool exists = QFileInfo::exists(path);
            qsizetype expected = exists;
            for (const auto &[name, entries] :
                 exists ? store::Manifest::read(path).components : store::Manifest().components)
                expected += qsizetype(entries.size());
            return store::folderEntries(QFileInfo(path).path()).size() != qsizetype(exists)
                   || store::folderEntries(path).size() != expected;
        }

        QString action;
        bool startsWithCorpus = action != u"build" && action != u"unpack";
        CorpusFixture fixture{animalTales(2, 30, 1)};
        QString more = fixture.writeInput(animalTales(1, 30, 2));
        QString bundle = fixture.folder.path("packed.gramscope-bundle");
        QString path = fixture.folder.path("scene/changed.gramscope");
    };

    /// Whether the change reported success. The fault strikes at operation number `strike`.
    static bool attempt(const Scene &scene, Fault fault, int strike, std::atomic<int> &operations)
    {
        store::setFaultInjector([&](store::Operation operation, const QString &) {
            if (operation == store::Operation::Remove && fault != Fault::Death)
                return 0;
            const int count = operations++;
            if (count == strike && fault == Fault::Death)
                std::raise(SIGKILL);
            return count == strike ? EIO : count > strike && fault == Fault::FromThenOn ? ENOSPC : 0;
        });
        const auto restore = qScopeGuard([] { store::setFaultInjector({}); });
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
        operations = WIFSIGNALED(status) ? strike + 1 : 0;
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
        for (const char *action : {"build", "replace", "add", "remove", "apply", "unpack"}) {
            QTest::addRow("%s, one error", action) << QString::fromLatin1(action) << int(Fault::Once);
            QTest::addRow("%s, full disk", action) << QString::fromLatin1(action) << int(Fault::FromThenOn);
            QTest::addRow("%s, killed", action) << QString::fromLatin1(action) << int(Fault::Death);
        }
    }

    void theCorpusIsTheOldOrTheNew()
    {
        QFETCH(QString, action);
        QFETCH(int, fault);
        Scene scene{action};
        if (action == u"unpack")
            bundle::pack(scene.fixture.path, scene.bundle, scene.fixture.job);
        scene.reset();
        const std::string before = scene.state();
        scene.change();
        const std::string after = scene.state();
        QVERIFY(before != after);

        // A single error is tried at every operation; the other faults reach the same code, at every third.
        const int step = Fault(fault) == Fault::Once ? 1 : 3;
        int strike = 0;
        for (std::atomic<int> operations = 0;; strike += step, operations = 0) {
            scene.reset();
            const bool succeeded = attempt(scene, Fault(fault), strike, operations);
            const std::string state = scene.state();
            const QByteArray where = "at operation " + QByteArray::number(strike);
            QVERIFY2(state == after || (state == before && !succeeded), where.data());
            if (operations <= strike)
                break;
            QVERIFY2(!succeeded, where.data());

            if (state == after)
                corpus::setAbout(scene.path, {});
            else if (Fault(fault) == Fault::Death)
                scene.change();
            QVERIFY2(!scene.hasLeftovers(), where.data());
        }
        QVERIFY(strike > 10);
    }
};

GRAMSCOPE_TEST(FaultTest)

} // namespace gramscope::test

#include "faulttest.moc"
