#include "engine/store/transaction.h"
#include "engine/jobs/job.h"
#include "engine/store/snapshot.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class TransactionTest : public QObject
{
    Q_OBJECT

    using Mode = store::Transaction::Mode;

    static void commitText(const QString &path, Mode mode, std::string_view text)
    {
        store::Transaction transaction(path, mode);
        store::FileWriter file = transaction.output(u"part"_s).create("file");
        file.writeSection("text", text);
        file.writePacked("numbers", std::vector<std::uint64_t>{0, 5, UINT64_MAX});
        file.finish();
        transaction.commit();
    }

    static std::string_view textOf(const store::Snapshot &snapshot)
    {
        return asText(snapshot.files(u"part"_s)["file"].bytes("text"));
    }

    static bool isWhole(const QString &path)
    {
        jobs::Job job;
        bool whole = false;
        return !errorOf([&] { whole = store::Snapshot::open(path).verify(job).empty(); }) && whole;
    }

private Q_SLOTS:
    void aSnapshotOutlivesTheNextCommit()
    {
        const Folder folder;
        commitText(folder.path("c"), Mode::Create, "old");
        const store::Snapshot before = store::Snapshot::open(folder.path("c"));
        commitText(folder.path("c"), Mode::Update, "new");
        QCOMPARE(textOf(before), "old");
        QCOMPARE(textOf(store::Snapshot::open(folder.path("c"))), "new");
        QCOMPARE(before.files(u"part"_s)["file"].packed("numbers")[2], UINT64_MAX);
        QCOMPARE(platform::folderEntries(folder.path("c")).size(), 2);
    }

    void everyChangedOrMissingByteIsFound()
    {
        const Folder folder;
        commitText(folder.path(), Mode::Create, "some text");
        for (const QString &name : platform::folderEntries(folder.path())) {
            const QByteArray whole = readFile(folder.path(name));
            for (qsizetype at = 0; at < whole.size(); ++at) {
                QByteArray changed = whole;
                changed[at] = char(changed[at] ^ (1 << at % 8));
                for (const QByteArray &damaged : {changed, whole.first(at)}) {
                    folder.write(name, damaged);
                    QVERIFY2(!isWhole(folder.path()), qPrintable(u"%1 at %2"_s.arg(name).arg(at)));
                }
            }
            folder.write(name, whole);
            QVERIFY(isWhole(folder.path()));
        }
    }

    void aSecondWriterIsRefused()
    {
        const Folder folder;
        {
            const store::Transaction first(folder.path("c"), Mode::Create);
            QVERIFY(failsAs(Error::Kind::Busy, [&] { commitText(folder.path("c"), Mode::Create, "x"); }));
        }
        commitText(folder.path("c"), Mode::Create, "x");
        const store::Transaction first(folder.path("c"), Mode::Update);
        QVERIFY(failsAs(Error::Kind::Busy, [&] { commitText(folder.path("c"), Mode::Replace, "y"); }));
        QVERIFY(failsAs(Error::Kind::Busy, [&] { store::removeCorpusFolder(folder.path("c")); }));
        QCOMPARE(textOf(store::Snapshot::open(folder.path("c"))), "x");
    }

    void onlyACorpusIsEverReplacedOrRemoved()
    {
        const Folder folder;
        folder.write("site/manifest.json", "{\"name\": \"a web page\"}");
        folder.write("site/1-some-script.gsdata", "mine");
        folder.write("file", "mine");
        for (const QString &path : {folder.path("site"), folder.path("file")}) {
            QVERIFY(failsAs(Error::Kind::Io, [&] { commitText(path, Mode::Replace, "x"); }));
            QVERIFY(failsAs(Error::Kind::Io, [&] { store::removeCorpusFolder(path); }));
        }
        QCOMPARE(readFile(folder.path("site/1-some-script.gsdata")), "mine");

        commitText(folder.path("c"), Mode::Create, "x");
        QVERIFY(failsAs(Error::Kind::Io, [&] { commitText(folder.path("c"), Mode::Create, "y"); }));
        folder.write("c/notes.txt", "mine");
        commitText(folder.path("c"), Mode::Replace, "y");
        store::removeCorpusFolder(folder.path("c"));
        QCOMPARE(platform::folderEntries(folder.path("c")), QStringList{u"notes.txt"_s});
    }

    void anotherProgramsManifestIsKeptEvenBesideAFileOfOurs()
    {
        const Folder folder;
        commitText(folder.path(), Mode::Create, "x");
        folder.write("manifest.json", "{\"name\": \"a web page\"}");
        QVERIFY(failsAs(Error::Kind::Io, [&] { commitText(folder.path(), Mode::Replace, "y"); }));
        QVERIFY(failsAs(Error::Kind::Io, [&] { store::removeCorpusFolder(folder.path()); }));
    }

    void whatHasTheNameOfAStagingFolderIsKept()
    {
        for (const char *name : {".c.partial", ".c.partial/manifest.json"}) {
            const Folder folder;
            const QString mine = folder.write(name, "mine");
            QVERIFY(failsAs(Error::Kind::Io, [&] { commitText(folder.path("c"), Mode::Create, "x"); }));
            QCOMPARE(readFile(mine), "mine");
        }
    }

    void aWriterLeavesAloneTheCorpusThatTookItsPlace()
    {
        const Folder folder;
        commitText(folder.path("c"), Mode::Create, "old");
        commitText(folder.path("c"), Mode::Update, "later");
        {
            store::Transaction displaced(folder.path("c"), Mode::Update);
            platform::renamePath(folder.path("c"), folder.path("moved"));
            commitText(folder.path("c"), Mode::Create, "new");
            QVERIFY(failsAs(Error::Kind::Io, [&] { displaced.commit(); }));
        }
        QCOMPARE(textOf(store::Snapshot::open(folder.path("c"))), "new");
        QCOMPARE(textOf(store::Snapshot::open(folder.path("moved"))), "later");
        QCOMPARE(platform::folderEntries(folder.path("c")).size(), 2);
    }

    void theUsersFilesDoNotCountAsGenerations()
    {
        const Folder folder;
        commitText(folder.path(), Mode::Create, "x");
        folder.write("1999-notes.txt", "mine");
        commitText(folder.path(), Mode::Update, "y");
        QCOMPARE(store::Manifest::read(folder.path()).generation, 2U);
    }

    void linksAreResolvedAsTheSystemDoes()
    {
        const Folder folder;
        folder.write("real/sub/file", "");
        QVERIFY(QFile::link(folder.path("real/sub"), folder.path("link")));
        commitText(folder.path("c"), Mode::Create, "outer");
        commitText(folder.path("link/../c/"), Mode::Replace, "inner");
        QCOMPARE(textOf(store::Snapshot::open(folder.path("real/c"))), "inner");

        QVERIFY(QFile::link(folder.path("c"), folder.path(".d.partial")));
        QVERIFY(failsAs(Error::Kind::Io, [&] { commitText(folder.path("d"), Mode::Create, "x"); }));
        QVERIFY(failsAs(Error::Kind::Usage, [&] { commitText({}, Mode::Create, "x"); }));
        QCOMPARE(textOf(store::Snapshot::open(folder.path("c"))), "outer");
    }

    void anEmptyFolderKeepsItsPermissions()
    {
        const Folder folder;
        const QFile::Permissions before = QFile::permissions(folder.path());
        commitText(folder.path(), Mode::Create, "x");
        QCOMPARE(QFile::permissions(folder.path()), before);
        QCOMPARE(platform::folderEntries(folder.path()).size(), 2);
    }

    void aCorpusWithAnUnreadableManifestCanBeReplaced()
    {
        const Folder folder;
        commitText(folder.path(), Mode::Create, "old");
        folder.write("manifest.json", "?");
        commitText(folder.path(), Mode::Replace, "new");
        QVERIFY(isWhole(folder.path()));
    }

    void aLaterFormatIsRefusedByName()
    {
        const Folder folder;
        commitText(folder.path(), Mode::Create, "x");
        folder.write("manifest.json",
                     readFile(folder.path("manifest.json")).replace("\"format\": 2", "\"format\": 7"));
        const Error error = errorOf([&] { store::Snapshot::open(folder.path()); }).value();
        QCOMPARE(error.kind(), Error::Kind::NewerFormat);
        QVERIFY(error.message().contains(u"format 7") && error.message().contains(folder.path()));
        QVERIFY(failsAs(Error::Kind::NewerFormat, [&] { commitText(folder.path(), Mode::Replace, "y"); }));
    }

    void aManifestCannotLeadOutOfItsFolder()
    {
        for (const QString &name :
             {u"../1-a-b.gsdata"_s, u"1-a-/b.gsdata"_s, u"manifest.json"_s, QString()}) {
            store::Manifest manifest;
            manifest.components[u"part"_s]["file"].file = name;
            QVERIFY(failsAs(Error::Kind::Damaged, [&] { store::Manifest::parse(manifest.serialise(), {}); }));
        }
    }
};

GRAMSCOPE_TEST(TransactionTest)

} // namespace gramscope::test

#include "transactiontest.moc"
