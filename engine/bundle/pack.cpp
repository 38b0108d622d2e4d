#include "engine/bundle/archiver.h"
#include "engine/bundle/bundle.h"
#include "engine/bundle/layout.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/store/checksum.h"
#include "engine/store/snapshot.h"

#include <QDir>
#include <QScopeGuard>

namespace gramscope::bundle {

namespace {

/// A hidden file beside the bundle's place, locked, in place of any that a dead writer left.
store::File createPartial(const QFileInfo &place)
{
    const QString path = place.dir().filePath(u'.' + place.fileName() + QStringLiteral(".partial"));
    if (QFileInfo(path).isFile()) {
        if (!store::File::open(path).tryLock()) {
            throw Error(Error::Kind::Busy,
                        Tr::tr("%1 is being changed by another job. Try again when that has ended.")
                            .arg(place.filePath()));
        }
        store::removePath(path);
    }
    store::File file = store::File::create(path);
    file.tryLock();
    return file;
}

void sendHeader(Archiver &archiver, const QString &name, std::uint64_t size)
{
    archiver.send(store::bytesOf(QStringLiteral("%1\n%2\n").arg(name).arg(size).toLatin1()));
}

} // namespace

void pack(const QString &corpusPath, const QString &bundlePath, jobs::Job &job,
          const std::optional<corpus::About> &about)
{
    const QFileInfo place(bundlePath);
    if (place.exists() && !isBundle(bundlePath))
        throw Error(Error::Kind::Io, Tr::tr("%1 already exists.").arg(bundlePath));
    const store::Snapshot snapshot = store::Snapshot::open(corpusPath);
    if (!snapshot.faults.empty())
        throw Error(snapshot.faults.front().error);
    store::Manifest manifest = snapshot.manifest;
    corpus::Info info = corpus::layout::infoOf(manifest);
    if (about) {
        info.about = *about;
        manifest.details = corpus::layout::detailsOf(info);
    }
    // Once open, the files can be read whatever a writer does to the corpus.
    std::map<QString, store::File> files;
    for (const auto &[component, entries] : manifest.components) {
        for (const auto &[name, entry] : entries)
            files.emplace(entry.file, store::File::open(QDir(corpusPath).filePath(entry.file)));
    }

    job.plan({{Tr::tr("Verifying"), 0.05}, {Tr::tr("Packing")}});
    job.nextStage();
    if (const auto faults = snapshot.verify(job); !faults.empty())
        throw Error(faults.front().error);

    job.nextStage();
    job.expect(info.totalBytes);
    store::File bundle = createPartial(place);
    auto discard = qScopeGuard([&] { store::removePath(bundle.path()); });
    store::RunningChecksum checksum;
    Archiver archiver({QStringLiteral("write")}, job, [&](std::span<const char> bytes) {
        checksum.add(bytes);
        bundle.write(bytes);
    });
    const QByteArray manifestBytes = manifest.serialise();
    sendHeader(archiver, store::ManifestName, std::uint64_t(manifestBytes.size()));
    archiver.send(store::bytesOf(manifestBytes));
    for (const auto &[name, file] : files) {
        sendHeader(archiver, name, file.size());
        readInPieces(file, file.size(), [&](std::span<const char> piece) {
            archiver.send(piece);
            job.advance(piece.size());
        });
    }
    if (const std::optional<QString> complaint = archiver.finish())
        throw Error(Error::Kind::Io, Tr::tr("%1 cannot be written: %2.").arg(bundlePath, *complaint));

    bundle.write(store::bytesOf(sealOf(checksum.value())));
    bundle.sync();
    job.throwIfCancelled();
    store::renamePath(bundle.path(), place.filePath());
    discard.dismiss();
}

} // namespace gramscope::bundle
