#include "engine/store/transaction.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QDir>

namespace gramscope::store {

namespace {

/// Named as a data file, so that it is cleared like one.
constexpr QLatin1StringView NextManifestName("0-next-manifest.gsdata");

/// Marks a folder that was empty, and whose first corpus is not committed yet.
constexpr QLatin1StringView NewCorpusMark("0-new-corpus.gsdata");

QString stagingFolder(const QString &path)
{
    const QFileInfo place(path);
    return place.dir().filePath(u'.' + place.fileName() + QStringLiteral(".partial"));
}

QStringList listedFiles(const Manifest &manifest)
{
    QStringList files;
    for (const auto &[component, entries] : manifest.components) {
        for (const auto &[name, entry] : entries)
            files << entry.file;
    }
    return files;
}

void removeDataFiles(const QString &folder, const QStringList &except)
{
    // Backwards, so that the mark of a new corpus goes last.
    for (QStringList names = platform::folderEntries(folder); !names.isEmpty(); names.removeLast()) {
        if (isDataFileName(names.last()) && !except.contains(names.last()))
            platform::removePath(QDir(folder).filePath(names.last()));
    }
}

bool isVacantFolder(const QString &path)
{
    const QStringList names = platform::folderEntries(path);
    return QFileInfo(path).isDir()
           && (names.isEmpty() || (names.contains(NewCorpusMark) && !names.contains(ManifestName)));
}

/// Whether emptying this as a staging folder would remove something that is not ours.
bool isForeign(const QString &path)
{
    return QFileInfo(path).isDir()
               ? platform::folderEntries(path).contains(ManifestName) && !isCorpusFolder(path)
               : QFileInfo::exists(path);
}

void emptyCorpusFolder(const QString &folder)
{
    // The manifest goes last: until then, what is left is still known as a corpus and can be removed.
    removeDataFiles(folder, {});
    platform::removePath(QDir(folder).filePath(ManifestName));
}

platform::File lockedFolder(const QString &folder, const QString &corpus)
{
    platform::File lock = platform::File::open(folder);
    if (!lock.tryLock() || !lock.isAtPath())
        throw Error(Error::Kind::Busy,
                    Tr::tr("%1 is being changed by another job. Try again when that has ended.").arg(corpus));
    return lock;
}

platform::File lockedCorpus(const QString &path)
{
    if (!isCorpusFolder(path))
        throw Error(Error::Kind::Io, Tr::tr("%1 is not a corpus, so it is left as it is.").arg(path));
    return lockedFolder(path, path);
}

Error alreadyExists(const QString &path)
{
    return {Error::Kind::Io, Tr::tr("%1 already exists.").arg(path)};
}

} // namespace

Transaction::Transaction(const QString &path, Mode mode)
    : m_path(platform::resolvedPath(path))
    , m_folder(m_path)
{
    if (mode != Mode::Update && !QFileInfo::exists(m_path)) {
        m_folder = stagingFolder(m_path);
        for (const QString &place : {m_path, m_folder}) {
            if (QFileInfo(place).isSymLink())
                throw alreadyExists(place);
        }
        if (isForeign(m_folder))
            throw alreadyExists(m_folder);
        platform::makeFolder(m_folder);
        m_lock = lockedFolder(m_folder, m_path);
        emptyCorpusFolder(m_folder);
        m_manifest.generation = 1;
    } else if (mode != Mode::Update && isVacantFolder(m_path)) {
        // The folder itself stays: it may be a mount point, or have permissions that matter.
        m_lock = lockedFolder(m_path, m_path);
        if (!isVacantFolder(m_path))
            throw alreadyExists(m_path);
        removeDataFiles(m_path, {});
        platform::File::create(QDir(m_path).filePath(NewCorpusMark));
        m_manifest.generation = 1;
    } else if (mode == Mode::Create) {
        throw alreadyExists(m_path);
    } else {
        if (mode == Mode::Update && !isCorpusFolder(m_path))
            Manifest::read(m_path); // Throws the better explanation.
        m_lock = lockedCorpus(m_path);
        readCommitted(mode);
    }
}

void Transaction::readCommitted(Mode mode)
{
    try {
        Manifest committed = Manifest::read(m_path);
        m_lastingFiles = listedFiles(committed);
        m_manifest.generation = committed.generation;
        if (mode == Mode::Update)
            m_manifest = std::move(committed);
    } catch (const Error &error) {
        if (mode == Mode::Update || error.kind() == Error::Kind::NewerFormat)
            throw;
        m_lastingFiles = platform::folderEntries(m_path);
        m_lastingFiles.removeAll(NextManifestName);
    }
    removeDataFiles(m_folder, m_lastingFiles);

    // Past every name in use, also if the manifest was unreadable or a leftover could not be removed.
    for (const QString &name : platform::folderEntries(m_folder)) {
        if (isDataFileName(name))
            m_manifest.generation =
                std::max<std::uint64_t>(m_manifest.generation, name.section(u'-', 0, 0).toUInt());
    }
    ++m_manifest.generation;
}

Transaction::~Transaction()
{
    // The lock covers only the folder that it was taken on, and not one that now has its path.
    if (!m_lock->isAtPath())
        return;
    if (m_folder == m_path) {
        removeDataFiles(m_folder, m_lastingFiles);
    } else {
        emptyCorpusFolder(m_folder);
        platform::removePath(m_folder);
    }
}

Output &Transaction::output(const QString &component)
{
    const QString prefix = QString::number(m_manifest.generation) + u'-' + component;
    return m_outputs.try_emplace(component, m_folder, prefix).first->second;
}

platform::File Transaction::createListedFile(const QString &name)
{
    if (!listedFiles(m_manifest).contains(name))
        throw Error(Error::Kind::Damaged, Tr::tr("The manifest lists no file “%1”.").arg(name));
    return platform::File::create(QDir(m_folder).filePath(name));
}

void Transaction::commit()
{
    for (const auto &[component, output] : m_outputs)
        m_manifest.list(component, output.files());

    const auto expectInPlace = [this] {
        if (!m_lock->isAtPath())
            throw Error(Error::Kind::Io,
                        Tr::tr("%1 was moved or removed while it was being changed.").arg(m_path));
    };
    expectInPlace();
    const QDir folder(m_folder);
    platform::File next = platform::File::create(folder.filePath(NextManifestName));
    next.write(bytesOf(m_manifest.serialise()));
    next.sync();
    m_lock->sync(); // The new files' names must last before a manifest that lists them does.
    expectInPlace();
    platform::renamePath(next.path(), folder.filePath(ManifestName));

    const bool staged = m_folder != m_path;
    if (staged) {
        m_lock->sync();
        platform::renamePath(m_folder, m_path);
        m_folder = m_path;
    }

    // The change is visible now. Until it is known to last, the files of both generations must stay.
    m_lastingFiles += listedFiles(m_manifest);
    syncChange(staged ? QFileInfo(m_path).path() : m_path, m_path);
    m_lastingFiles = listedFiles(m_manifest);
}

void syncChange(const QString &folder, const QString &changed)
{
    try {
        platform::File::open(folder).sync();
    } catch (const Error &error) {
        throw Error(Error::Kind::Io, Tr::tr("%1 was changed, but the change may not outlast a power cut. %2")
                                         .arg(changed, error.message()));
    }
}

void removeCorpusFolder(const QString &path)
{
    const QString folder = platform::resolvedPath(path);
    const platform::File lock = lockedCorpus(folder);
    emptyCorpusFolder(folder);
    if (isCorpusFolder(folder))
        throw Error(Error::Kind::Io, Tr::tr("%1 cannot be removed: its folder is read-only.").arg(folder));
    platform::removePath(folder);
}

void renameCorpusFolder(const QString &from, const QString &to)
{
    const platform::File lock = lockedCorpus(platform::resolvedPath(from));
    if (QFileInfo::exists(to))
        throw alreadyExists(to);
    platform::renamePath(lock.path(), platform::resolvedPath(to));
}

} // namespace gramscope::store
