#include "engine/bundle/archiver.h"
#include "engine/bundle/bundle.h"
#include "engine/bundle/layout.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/store/checksum.h"
#include "engine/store/snapshot.h"
#include "engine/store/transaction.h"

#include <QDir>
#include <QScopeGuard>

namespace gramscope::bundle {

namespace {

/// A hidden file beside the bundle's place, locked, in place of any that a dead writer left.
platform::File createPartial(const QFileInfo &place)
{
    const QString path = place.dir().filePath(u'.' + place.fileName() + QStringLiteral(".partial"));
    const auto locked = [&](platform::File file) {
        if (!file.tryLock() || !file.isAtPath()) {
            throw Error(Error::Kind::Busy,
                        Tr::tr("%1 is being changed by another job. Try again when that has ended.")
                            .arg(place.filePath()));
        }
        return file;
    };
    if (QFileInfo(path).isFile()) {
        const platform::File abandoned = locked(platform::File::open(path));
        platform::removePath(path);
    }
    return locked(platform::File::create(path));
}

void sendFile(Archiver &archiver, const QString &name, std::span<const char> bytes, jobs::Job &job)
{
    archiver.send(store::bytesOf(QStringLiteral("%1\n%2\n").arg(name).arg(bytes.size()).toLatin1()));
    while (!bytes.empty()) {
        const auto piece = bytes.first(std::min(bytes.size(), PieceBytes));
        archiver.send(piece);
        job.advance(piece.size());
        bytes = bytes.subspan(piece.size());
    }
}

} // namespace

void pack(const QString &corpusPath, const QString &bundlePath, jobs::Job &job,
          const std::optional<corpus::About> &about)
{
    const QFileInfo place(platform::resolvedPath(bundlePath));
    if (place.isSymLink() || (place.exists() && !isBundle(place.filePath())))
        throw Error(Error::Kind::Io, Tr::tr("%1 already exists.").arg(bundlePath));
    const store::Snapshot snapshot = store::Snapshot::open(corpusPath);
    if (!snapshot.faults.empty())
        throw Error(snapshot.faults.front().error);
    store::Manifest manifest = snapshot.manifest;
    if (const auto attachments = manifest.components.find(corpus::layout::Attachments);
        attachments != manifest.components.end()) {
        attachments->second.erase(corpus::layout::SourcesAttachment);
        if (attachments->second.empty())
            manifest.components.erase(attachments);
    }
    corpus::Info info = corpus::layout::infoOf(manifest);
    if (about) {
        info.about = *about;
        manifest.details = corpus::layout::detailsOf(info);
    }
    // Mapped files hold no descriptors, and stay whatever a writer does to the corpus.
    std::map<QString, std::span<const char>> files;
    for (const auto &[component, entries] : manifest.components) {
        for (const auto &[name, entry] : entries)
            files.emplace(entry.file, snapshot.files(component)[name].contents());
    }

    job.plan({{Tr::tr("Verifying"), 0.05}, {Tr::tr("Packing")}});
    job.nextStage();
    if (const auto faults = snapshot.verify(job); !faults.empty())
        throw Error(faults.front().error);

    job.nextStage();
    const QByteArray manifestBytes = manifest.serialise();
    job.expect(info.totalBytes + std::uint64_t(manifestBytes.size()));
    platform::File bundle = createPartial(place);
    auto discard = qScopeGuard([&] { platform::removePath(bundle.path()); });
    store::RunningChecksum checksum;
    Archiver archiver({QStringLiteral("write")}, job, [&](std::span<const char> bytes) {
        checksum.add(bytes);
        bundle.write(bytes);
    });
    sendFile(archiver, store::ManifestName, store::bytesOf(manifestBytes), job);
    for (const auto &[name, bytes] : files)
        sendFile(archiver, name, bytes, job);
    if (const std::optional<QString> complaint = archiver.finish())
        throw Error(Error::Kind::Io, Tr::tr("%1 cannot be written: %2.").arg(bundlePath, *complaint));

    bundle.write(store::bytesOf(sealOf(checksum.value())));
    bundle.sync();
    job.throwIfCancelled();
    platform::renamePath(bundle.path(), place.filePath());
    discard.dismiss();
    store::syncChange(place.path(), place.filePath());
}

} // namespace gramscope::bundle
