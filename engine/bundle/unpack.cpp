#include "engine/bundle/archiver.h"
#include "engine/bundle/bundle.h"
#include "engine/bundle/layout.h"
#include "engine/core/tr.h"
#include "engine/corpus/layout.h"
#include "engine/store/checksum.h"
#include "engine/store/mappedfile.h"
#include "engine/store/transaction.h"

#include <QDir>
#include <QLocale>

namespace gramscope::bundle {

namespace {

using Entries = std::map<QString, store::Manifest::Entry>;

Error damagedBundle(const QString &path, const QString &cause)
{
    return {Error::Kind::Damaged, Tr::tr("%1 is damaged: %2.").arg(path, cause)};
}

QByteArray bytesAt(const platform::File &file, std::uint64_t offset, qsizetype count)
{
    QByteArray bytes(qsizetype(std::min(std::uint64_t(count), file.size() - offset)), Qt::Uninitialized);
    file.readAt(offset, {bytes.data(), std::size_t(bytes.size())});
    return bytes;
}

platform::File openBundle(const QString &path)
{
    if (!QFileInfo::exists(path))
        throw Error(Error::Kind::Io, Tr::tr("%1 does not exist.").arg(path));
    if (!QFileInfo(path).isFile() || bytesAt(platform::File::open(path), 0, Opening.size()) != Opening)
        throw Error(Error::Kind::Damaged, Tr::tr("%1 is not a bundle, or its start is damaged.").arg(path));
    return platform::File::open(path);
}

void checkSeal(const platform::File &bundle, jobs::Job &job)
{
    const auto sealSize = sealOf(0).size();
    const std::uint64_t sealed = bundle.size() - std::min(bundle.size(), std::uint64_t(sealSize));
    const QByteArray seal = bytesAt(bundle, sealed, sealSize);
    if (!seal.contains("Gramscope bundle"))
        throw damagedBundle(bundle.path(), Tr::tr("its length is wrong"));
    job.expect(sealed);
    store::RunningChecksum checksum;
    std::vector<char> piece;
    for (std::uint64_t at = 0; at < sealed; at += piece.size()) {
        piece.resize(std::min<std::uint64_t>(PieceBytes, sealed - at));
        bundle.readAt(at, piece);
        checksum.add(piece);
        job.advance(piece.size());
    }
    if (seal != sealOf(checksum.value()))
        throw damagedBundle(bundle.path(), Tr::tr("its checksum does not match"));
}

void readFiles(const QString &path, const QStringList &names, const jobs::Job &job,
               Archiver::Receiver receive)
{
    Archiver archiver(QStringList{QStringLiteral("read"), path} + names, job, std::move(receive));
    if (const std::optional<QString> complaint = archiver.finish())
        throw damagedBundle(path, *complaint);
}

store::Manifest readManifest(const QString &path, const jobs::Job &job)
{
    // Room for more files than a process may map. Parsing can take many times as much memory.
    constexpr qsizetype MaxMebibytes = 32;
    QByteArray json;
    readFiles(path, {store::ManifestName}, job, [&](std::span<const char> piece) {
        if (json.append(piece.data(), qsizetype(piece.size())).size() > MaxMebibytes << 20)
            throw damagedBundle(path, Tr::tr("its manifest is larger than %1 MiB").arg(MaxMebibytes));
    });
    return store::Manifest::parse(json, path);
}

corpus::Info infoOfBundle(const QString &path, const store::Manifest &manifest)
{
    try {
        return corpus::layout::infoOf(manifest);
    } catch (const Error &error) {
        throw Error(error.kind(), QStringLiteral("%1: %2").arg(path, error.message()));
    }
}

/// Writes no more than the manifest announces, whatever the archive holds.
void copyFiles(const QString &path, const Entries &entries, store::Transaction &transaction, jobs::Job &job)
{
    QStringList names;
    for (const auto &[name, entry] : entries)
        names << name;
    auto next = entries.begin();
    std::optional<platform::File> file;
    std::uint64_t left = 0;
    readFiles(path, names, job, [&](std::span<const char> bytes) {
        while (!bytes.empty()) {
            if (left == 0) {
                if (next == entries.end())
                    throw damagedBundle(path, Tr::tr("its length is wrong"));
                file = transaction.createListedFile(next->first);
                left = next++->second.size;
            }
            const auto piece = bytes.first(std::min<std::uint64_t>(left, bytes.size()));
            file->write(piece);
            if ((left -= piece.size()) == 0)
                file->sync();
            bytes = bytes.subspan(piece.size());
            job.advance(piece.size());
        }
    });
    if (left > 0 || next != entries.end())
        throw damagedBundle(path, Tr::tr("its length is wrong"));
}

void verifyFiles(const QString &path, const Entries &entries, const QDir &folder, jobs::Job &job)
{
    for (const auto &[name, entry] : entries) {
        try {
            const store::MappedFile file(platform::File::open(folder.filePath(name)));
            expectIntact(file.checksum() == entry.checksum);
            file.verify(job);
        } catch (const Error &error) {
            if (error.kind() != Error::Kind::Damaged)
                throw;
            throw damagedBundle(path, Tr::tr("its checksum does not match"));
        }
    }
}

} // namespace

void unpack(const QString &bundlePath, const QString &corpusPath, jobs::Job &job)
{
    const platform::File bundle = openBundle(bundlePath);
    store::Transaction transaction(corpusPath, store::Transaction::Mode::Create);
    job.plan({{Tr::tr("Checking the bundle"), 0.1}, {Tr::tr("Unpacking")}, {Tr::tr("Verifying"), 0.1}});
    job.nextStage();
    checkSeal(bundle, job);

    transaction.manifest() = readManifest(bundlePath, job);
    const std::uint64_t total = infoOfBundle(bundlePath, transaction.manifest()).totalBytes;
    const std::uint64_t free = platform::freeDiskBytes(transaction.folder());
    Entries entries;
    for (const auto &[component, listed] : transaction.manifest().components) {
        for (const auto &[name, entry] : listed) {
            if (const std::uint64_t needed = std::max(total, entry.size); needed > free) {
                const auto size = [](std::uint64_t bytes) {
                    return QLocale().formattedDataSize(qint64(std::min<std::uint64_t>(bytes, INT64_MAX)), 1,
                                                       QLocale::DataSizeSIFormat);
                };
                throw Error(Error::Kind::Io, Tr::tr("%1 needs %2 of disk space, and only %3 is free.")
                                                 .arg(corpusPath, size(needed), size(free)));
            }
            if (!entries.emplace(entry.file, entry).second)
                throw damagedBundle(bundlePath, Tr::tr("“%1” cannot be a file of a corpus").arg(entry.file));
        }
    }
    if (entries.empty())
        throw damagedBundle(bundlePath, Tr::tr("its manifest lists no files"));

    job.nextStage();
    job.expect(total);
    copyFiles(bundlePath, entries, transaction, job);
    job.nextStage();
    job.expect(total);
    verifyFiles(bundlePath, entries, transaction.folder(), job);
    transaction.commit();
}

bool isBundle(const QString &path)
{
    try {
        return !QFileInfo(path).isDir()
               && (path.endsWith(BundleSuffix)
                   || (QFileInfo(path).isFile()
                       && bytesAt(platform::File::open(path), 0, Opening.size()) == Opening));
    } catch (const Error &) {
        return false;
    }
}

corpus::Info readInfo(const QString &bundlePath, jobs::Job &job)
{
    return infoOfBundle(bundlePath, readManifest(openBundle(bundlePath).path(), job));
}

} // namespace gramscope::bundle
