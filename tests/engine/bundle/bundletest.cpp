#include "engine/bundle/bundle.h"
#include "engine/bundle/archiver.h"
#include "engine/bundle/layout.h"
#include "engine/platform/files.h"
#include "engine/store/checksum.h"
#include "engine/store/manifest.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace Qt::StringLiterals;

namespace gramscope::test {

class BundleTest : public QObject
{
    Q_OBJECT

    using Files = std::vector<std::pair<QString, QByteArray>>;

    Files filesOfCorpus() const
    {
        const QDir folder(m_small.path);
        Files files{{store::ManifestName, readFile(folder.filePath(store::ManifestName))}};
        for (const QString &name : folder.entryList({u"*.gsdata"_s}))
            files.emplace_back(name, readFile(folder.filePath(name)));
        return files;
    }

    /// A bundle with a good seal, whatever is in it.
    QByteArray sealed(const Files &files) { return withSeal(tarOf(files)); }

    static QByteArray withSeal(const QByteArray &tar) { return tar + bundle::sealOf(store::checksum(tar)); }

    QByteArray tarOf(const Files &files)
    {
        QByteArray tar;
        bundle::Archiver archiver({u"write"_s}, m_job,
                                  [&](std::span<const char> bytes) { tar.append(QByteArrayView(bytes)); });
        for (const auto &[name, content] : files)
            archiver.send(
                QByteArray(name.toLatin1() + '\n' + QByteArray::number(content.size()) + '\n' + content));
        archiver.finish();
        return tar;
    }

    /// The error of unpacking the corpus under this manifest.
    Error refusalOf(const QByteArray &manifest)
    {
        Files files = filesOfCorpus();
        files.front().second = manifest;
        const Folder folder;
        const QString path = folder.write("odd-bundle", sealed(files));
        return errorOf([&] { bundle::unpack(path, folder.path("out"), m_job); }).value();
    }

    bool isRefusedCleanly(const QByteArray &bytes)
    {
        const Folder folder;
        const QString path = folder.write("b", bytes);
        return failsAs(Error::Kind::Damaged, [&] { bundle::unpack(path, folder.path("out"), m_job); })
               && platform::folderEntries(folder.path()) == QStringList{u"b"_s};
    }

    CorpusFixture m_small{{"red owl"}, {}, {IndexKind::Lexicon}};
    jobs::Job m_job;

private Q_SLOTS:
    void cleanup() { platform::setFaultInjector({}); }

    void aCorpusTravelsWithItsAnswers()
    {
        const CorpusFixture original(animalTales(20, 300, 1));
        const Folder folder;
        bundle::pack(original.path, folder.path("b"), m_job,
                     corpus::About{u"Tales"_s, u"Of owls"_s, u"CC0"_s});
        QVERIFY(bundle::isBundle(folder.path("b")) && !bundle::isBundle(original.path));
        QCOMPARE(bundle::readInfo(folder.path("b"), m_job).about.description, u"Of owls");
        bundle::unpack(folder.path("b"), folder.path("copy"), m_job);
        const corpus::CorpusPtr copy = corpus::Corpus::open(folder.path("copy"));
        QCOMPARE(answersOf(*copy), answersOf(*original.corpus));
        QCOMPARE(copy->info().about.licence, u"CC0");
    }

    void aLargeFileIsCutIntoPartsAndJoinedAgain()
    {
        QByteArray large(40 << 20, 'a');
        large.replace(20 << 20, 3, "owl");
        const Folder folder;
        const QByteArray bytes = sealed({{u"large"_s, large}});
        QVERIFY(bytes.contains("large.000002.zst") && !bytes.contains("large.000003.zst"));
        QByteArray read;
        bundle::Archiver archiver({u"read"_s, folder.write("b", bytes), u"large"_s}, m_job,
                                  [&](std::span<const char> piece) { read.append(QByteArrayView(piece)); });
        QVERIFY(!archiver.finish());
        QVERIFY(read == large);
    }

    void anyChangedOrMissingByteIsNoticed()
    {
        const QByteArray whole = sealed(filesOfCorpus());
        QVERIFY(!isRefusedCleanly(whole));
        for (qsizetype at = whole.size() - 1; at >= 0; at -= 97) {
            QByteArray changed = whole;
            changed[at] = char(changed[at] ^ 1);
            QVERIFY(isRefusedCleanly(changed));
            QVERIFY(isRefusedCleanly(whole.first(at)));
        }
    }

    void aSealDoesNotVouchForTheFiles()
    {
        const std::function<void(Files &)> changes[] = {
            [](Files &files) { files.pop_back(); }, [](Files &files) { files.back().second += "more"; },
            [](Files &files) { files.back().second.chop(8); },
            [](Files &files) { files.back().second[70] = char(files.back().second[70] ^ 1); },
            [](Files &files) {
                store::Manifest manifest = store::Manifest::parse(files.front().second, {});
                files.emplace_back(u"../1-a-b.gsdata"_s, files.back().second);
                manifest.components[u"a"_s]["b"] = {files.back().first,
                                                    std::uint64_t(files.back().second.size())};
                files.front().second = manifest.serialise();
            }};
        for (const auto &change : changes) {
            Files files = filesOfCorpus();
            change(files);
            QVERIFY(isRefusedCleanly(sealed(files)));
        }
    }

    void onlyPlainFilesOfHonestSizeAreAdmitted_data()
    {
        QTest::addColumn<int>("offset");
        QTest::addColumn<QByteArray>("field");
        QTest::newRow("name with a folder") << 0 << QByteArray("../a");
        QTest::newRow("long name") << 0 << QByteArray("././@LongLink", 14);
        QTest::newRow("size that leads back") << 124 << QByteArray("-0000001000");
        QTest::newRow("size beyond the end") << 124 << QByteArray("77777777777");
        QTest::newRow("hard link") << 156 << QByteArray("1");
        QTest::newRow("symbolic link") << 156 << QByteArray("2");
        QTest::newRow("folder") << 156 << QByteArray("5");
        QTest::newRow("prefix") << 345 << QByteArray("..");
    }

    void onlyPlainFilesOfHonestSizeAreAdmitted()
    {
        QFETCH(int, offset);
        QFETCH(QByteArray, field);
        const QByteArray corpus = tarOf(filesOfCorpus());
        QByteArray extra = tarOf({{u"extra"_s, "owl"}});
        QVERIFY(!isRefusedCleanly(withSeal(corpus + extra)));
        QVERIFY(isRefusedCleanly(withSeal(corpus + extra.replace(offset, field.size(), field))));
    }

    void anUnusableManifestIsRefusedWithTheBundlesName()
    {
        const store::Manifest whole = store::Manifest::read(m_small.path);
        store::Manifest badSetting = whole;
        badSetting.details[u"settings"] = QJsonObject{{u"lexicon.n"_s, 99}};
        const std::tuple<QByteArray, Error::Kind, QString> cases[] = {
            {whole.serialise().replace("\"format\": 2", "\"format\": 7"), Error::Kind::NewerFormat,
             u"format 7"_s},
            {badSetting.serialise(), Error::Kind::Damaged, u"lexicon.n"_s},
            {store::Manifest{.details = whole.details}.serialise(), Error::Kind::Damaged, u"no files"_s},
            {QByteArray(33 << 20, ' '), Error::Kind::Damaged, u"32 MiB"_s}};
        for (const auto &[manifest, kind, cause] : cases) {
            const Error error = refusalOf(manifest);
            QCOMPARE(error.kind(), kind);
            QVERIFY2(error.message().contains(u"odd-bundle") && error.message().contains(cause),
                     error.what());
        }
    }

    void theArchiversDeathLeavesNothingAndIsNotBlamedOnTheBundle()
    {
        const Folder folder;
        const QString path = folder.write("b", sealed(filesOfCorpus()));
        const QByteArray program = qgetenv("GRAMSCOPE_BUNDLE_PROGRAM");
        const auto restore = qScopeGuard([&] { qputenv("GRAMSCOPE_BUNDLE_PROGRAM", program); });
        // It gives a manifest whole, and of anything else only the start.
        const QString mortal = folder.write("mortal", QByteArray("#!/bin/sh\nreal='" + program + R"('
            [ "$3" = manifest.json ] && exec "$real" "$@"
            "$real" "$@" | head -c 1000
            kill -KILL $$)"));
        QVERIFY(QFile::setPermissions(mortal, QFile::ReadOwner | QFile::ExeOwner));
        qputenv("GRAMSCOPE_BUNDLE_PROGRAM", QFile::encodeName(mortal));

        QVERIFY(failsAs(Error::Kind::Io, [&] { bundle::unpack(path, folder.path("out"), m_job); }));
        QVERIFY(failsAs(Error::Kind::Io, [&] { bundle::pack(m_small.path, folder.path("out"), m_job); }));
        QCOMPARE(platform::folderEntries(folder.path()), (QStringList{u"b"_s, u"mortal"_s}));
    }

    void aSecondPackerIsRefusedAndADeadOneIsClearedUpAfter()
    {
        const Folder folder;
        {
            platform::File first = platform::File::create(folder.path(".b.partial"));
            QVERIFY(first.tryLock());
            QVERIFY(failsAs(Error::Kind::Busy, [&] { bundle::pack(m_small.path, folder.path("b"), m_job); }));
            QVERIFY(first.isAtPath());
        }
        bundle::pack(m_small.path, folder.path("b"), m_job);
        QCOMPARE(platform::folderEntries(folder.path()), QStringList{u"b"_s});
    }

    void aFailedWriteLeavesNothing()
    {
        const Folder source;
        bundle::pack(m_small.path, source.path("b"), m_job);
        const std::function<void(const QString &)> actions[] = {
            [&](const QString &target) { bundle::pack(m_small.path, target, m_job); },
            [&](const QString &target) { bundle::unpack(source.path("b"), target, m_job); }};
        for (const auto &action : actions) {
            int failures = 0;
            for (bool done = false; !done; ++failures) {
                const Folder folder;
                platform::setFaultInjector(
                    [left = failures](platform::Operation operation, const QString &) mutable {
                        return operation != platform::Operation::Remove && left-- == 0 ? ENOSPC : 0;
                    });
                const std::optional<Error> error = errorOf([&] { action(folder.path("out")); });
                done = !error || error->message().contains(u"power cut");
                QCOMPARE(platform::folderEntries(folder.path()),
                         done ? QStringList{u"out"_s} : QStringList());
            }
            QVERIFY(failures > 3);
        }
    }

    void cancellingLeavesNothing()
    {
        const Folder folder;
        const QString path = folder.write("b", sealed(filesOfCorpus()));
        for (const bool packing : {true, false}) {
            std::stop_source stop;
            jobs::Job job(stop.get_token(), [&](const jobs::Progress &progress) {
                if (progress.stage == 1)
                    stop.request_stop();
            });
            QVERIFY(failsAs(Error::Kind::Cancelled, [&] {
                packing ? bundle::pack(m_small.path, folder.path("out"), job)
                        : bundle::unpack(path, folder.path("out"), job);
            }));
            QCOMPARE(platform::folderEntries(folder.path()), QStringList{u"b"_s});
        }
    }

    void otherFilesAreNeverReplaced()
    {
        const Folder folder;
        const QString notes = folder.write("notes", "mine");
        QVERIFY(failsAs(Error::Kind::Io, [&] { bundle::pack(m_small.path, notes, m_job); }));
        const QString path = folder.write("b", sealed(filesOfCorpus()));
        QVERIFY(failsAs(Error::Kind::Io, [&] { bundle::unpack(path, folder.path(), m_job); }));
        QCOMPARE(readFile(notes), "mine");

        QVERIFY(QFile::link(folder.path("nowhere"), folder.path("link")));
        QVERIFY(failsAs(Error::Kind::Io, [&] { bundle::pack(m_small.path, folder.path("link"), m_job); }));
    }
};

GRAMSCOPE_TEST(BundleTest)

} // namespace gramscope::test

#include "bundletest.moc"
