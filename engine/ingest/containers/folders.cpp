#include "engine/ingest/containers/folders.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/encodings.h"
#include "engine/store/manifest.h"

#include <QFile>

#include <filesystem>
#include <set>

namespace gramscope::ingest {

namespace {

namespace fs = std::filesystem;

QString unreadable(int error)
{
    return Tr::tr("It cannot be read: %1.").arg(qt_error_string(error));
}

class FolderWalk
{
public:
    FolderWalk(const Options &options, const jobs::Job &job,
               const std::function<void(const DiskFile &)> &visit, const NoteTaker &note)
        : m_options(options)
        , m_job(job)
        , m_visit(visit)
        , m_note(note)
    {
    }

    void run(const QStringList &inputs)
    {
        std::vector<std::pair<fs::path, std::string>> starts;
        for (const QString &input : inputs) {
            const fs::path given(QFile::encodeName(input).toStdString());
            std::error_code error;
            const fs::path path = fs::canonical(given, error);
            if (error)
                throw Error(Error::Kind::Io,
                            Tr::tr("%1 cannot be read: %2.").arg(input, qt_error_string(error.value())));
            if (m_roots.insert(path.native()).second)
                starts.emplace_back(path,
                                    decodedName((given.has_filename() ? given : path).filename().native()));
        }
        for (const auto &[path, name] : starts) {
            m_source = name == "." || name == ".." ? decodedName(path.filename().native()) : name;
            m_topFolder =
                fs::is_directory(path) ? m_source : decodedName(path.parent_path().filename().native());
            visitPath(path, name, true);
        }
    }

private:
    void note(Note::Kind kind, const std::string &name, const QString &reason) const
    {
        m_note({kind, toQString(name), reason});
    }

    void visitPath(const fs::path &path, const std::string &name, bool isInput)
    {
        m_job.throwIfCancelled();
        std::error_code error;
        const fs::file_status status = fs::symlink_status(path, error);
        if (error)
            note(Note::Kind::Damaged, name, unreadable(error.value()));
        else if (fs::is_symlink(status))
            followLink(path, name);
        else if (fs::is_regular_file(status))
            visitFile(path, name);
        else if (!fs::is_directory(status))
            note(Note::Kind::Skipped, name, Tr::tr("It is neither a file nor a folder."));
        else if (store::isCorpusFolder(QFile::decodeName(path.c_str())))
            note(Note::Kind::Skipped, name, Tr::tr("It is a corpus itself."));
        else
            visitFolder(path, name, isInput ? std::string() : name + '/');
    }

    void visitFile(const fs::path &path, const std::string &name)
    {
        std::error_code error;
        const std::uint64_t size = fs::file_size(path, error);
        m_visit({path.native(), name, error ? 0 : size, m_source,
                 std::string(folderOf(name).value_or(m_topFolder))});
    }

    void visitFolder(const fs::path &folder, const std::string &name, const std::string &prefix)
    {
        std::vector<std::string> children;
        std::error_code error;
        for (fs::directory_iterator it(folder, error), end; !error && it != end; it.increment(error))
            children.push_back(it->path().filename().native());
        if (error)
            note(Note::Kind::Damaged, name, unreadable(error.value()));
        std::ranges::sort(children);

        for (const std::string &child : children) {
            const std::string childName = prefix + decodedName(child);
            const fs::path path = folder / child;
            if (m_roots.contains(path.native()))
                continue;
            if (const auto reason = m_options.reasonToLeaveOut(childName))
                note(Note::Kind::Skipped, childName, *reason);
            else
                visitPath(path, childName, false);
        }
    }

    void followLink(const fs::path &link, const std::string &name)
    {
        std::error_code error;
        const fs::path target = fs::canonical(link, error);
        if (error == std::errc::too_many_symbolic_link_levels)
            return note(Note::Kind::Skipped, name, Tr::tr("It is a link that leads back to itself."));
        if (error)
            return note(Note::Kind::Damaged, name, unreadable(error.value()));
        if (isVisitedAnyway(target))
            return note(Note::Kind::Skipped, name,
                        Tr::tr("It is a link to something that is read elsewhere."));
        if (link.native().starts_with((target / "").native()))
            return note(Note::Kind::Skipped, name, Tr::tr("It is a link that leads back to itself."));
        m_roots.insert(target.native());
        visitPath(target, name, false);
    }

    /// Hidden folders are not entered, so a link into one, as git-annex makes, is the only way there.
    bool isVisitedAnyway(fs::path path) const
    {
        for (; !m_roots.contains(path.native()); path = path.parent_path()) {
            if (!path.has_relative_path() || path.filename().native().starts_with('.'))
                return false;
        }
        return true;
    }

    std::string m_source;
    std::string m_topFolder;
    const Options &m_options;
    const jobs::Job &m_job;
    const std::function<void(const DiskFile &)> &m_visit;
    const NoteTaker &m_note;
    std::set<std::string> m_roots; ///< The inputs and the targets of links: each is visited on its own.
};

} // namespace

void walkFolders(const QStringList &inputs, const Options &options, const jobs::Job &job,
                 const std::function<void(const DiskFile &)> &visit, const NoteTaker &note)
{
    FolderWalk(options, job, visit, note).run(inputs);
}

FileSource::FileSource(const DiskFile &file, jobs::Job &job)
    : m_file(std::fopen(file.path.c_str(), "rbe"), std::fclose)
    , m_error(m_file ? 0 : errno)
    , m_job(job)
    , m_size(file.size)
    , m_capacity(std::clamp<std::uint64_t>(file.size, 4096, PieceBytes))
    , m_buffer(std::make_unique_for_overwrite<char[]>(m_capacity))
{
    if (m_file)
        std::setvbuf(m_file.get(), nullptr, _IONBF, 0);
}

std::string_view FileSource::pull()
{
    if (m_error != 0)
        throw BadInput(unreadable(m_error));
    const std::size_t count = std::fread(m_buffer.get(), 1, m_capacity, m_file.get());
    if (std::ferror(m_file.get()))
        throw BadInput(unreadable(m_error = errno));
    m_position += count;
    const std::uint64_t fresh = std::min<std::uint64_t>(count, m_size - m_bytesRead);
    m_bytesRead += fresh;
    m_job.advance(fresh);
    return {m_buffer.get(), count};
}

void FileSource::seek(std::uint64_t position)
{
    m_position = std::min(position, m_size);
    if (m_file && fseeko(m_file.get(), off_t(m_position), SEEK_SET) != 0)
        m_error = errno;
}

} // namespace gramscope::ingest
