#include "engine/store/snapshot.h"

#include "engine/core/tr.h"
#include "engine/jobs/job.h"

#include <QDir>

namespace gramscope::store {

namespace {

std::shared_ptr<const MappedFile> mapListedFile(const QDir &folder, const Manifest::Entry &entry,
                                                bool readsAhead)
{
    const QString path = folder.filePath(entry.file);
    if (!QFileInfo(path).isFile())
        throw Error(Error::Kind::Damaged, Tr::tr("%1 is missing.").arg(path));
    auto file = std::make_shared<const MappedFile>(platform::File::open(path), readsAhead);
    if (file->size() != entry.size || file->checksum() != entry.checksum) {
        throw Error(Error::Kind::Damaged,
                    Tr::tr("%1 is damaged: %2.").arg(path, Tr::tr("its checksum does not match")));
    }
    return file;
}

Snapshot mapListedFiles(const QDir &folder, Manifest manifest)
{
    Snapshot snapshot{.manifest = std::move(manifest)};
    std::uint64_t bytes = 0;
    for (const auto &[component, entries] : snapshot.manifest.components) {
        for (const auto &[name, entry] : entries)
            bytes += entry.size;
    }
    const bool isLarge = bytes >= ReadAheadGovernor::LargeCorpusBytes;
    std::vector<std::shared_ptr<const MappedFile>> all;
    for (const auto &[component, entries] : snapshot.manifest.components) {
        FileSet &files = snapshot.components[component];
        for (const auto &[name, entry] : entries) {
            try {
                files.insert(name, all.emplace_back(mapListedFile(folder, entry, !isLarge)));
            } catch (const Error &error) {
                snapshot.faults.push_back({component, error});
            }
        }
    }
    if (isLarge)
        snapshot.governor = std::make_shared<const ReadAheadGovernor>(std::move(all));
    return snapshot;
}

} // namespace

Snapshot Snapshot::open(const QString &folder)
{
    // A writer may commit, and remove the old files, between our reading the manifest and mapping them.
    for (Manifest manifest = Manifest::read(folder);;) {
        Snapshot snapshot = mapListedFiles(folder, std::move(manifest));
        if (snapshot.faults.empty())
            return snapshot;
        manifest = Manifest::read(folder);
        if (manifest.generation == snapshot.manifest.generation)
            return snapshot;
    }
}

const FileSet &Snapshot::files(const QString &component) const
{
    for (const Fault &fault : faults) {
        if (fault.component == component)
            throw Error(fault.error);
    }
    expectIntact(has(component));
    return components.at(component);
}

std::vector<Snapshot::Fault> Snapshot::verify(jobs::Job &job) const
{
    std::uint64_t bytes = 0;
    for (const auto &[component, files] : components)
        bytes += files.bytes();
    job.expect(bytes);

    std::vector<Fault> found = faults;
    for (const auto &[component, files] : components) {
        for (const auto &[name, file] : files.files()) {
            try {
                file->verify(job);
            } catch (const Error &error) {
                job.throwIfCancelled();
                found.push_back({component, error});
            }
        }
    }
    return found;
}

} // namespace gramscope::store
