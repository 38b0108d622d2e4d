#include "engine/store/output.h"

#include "engine/core/qstrings.h"

namespace gramscope::store {

Output::Output(QString folder)
    : m_folder(std::move(folder))
{
}

Output::Output(QString folder, QString prefix)
    : m_folder(std::move(folder))
    , m_prefix(std::move(prefix))
{
}

FileWriter Output::create(const std::string &name)
{
    const bool lasting = !m_prefix.isEmpty();
    const auto onFinish = [this, name, lasting](platform::File &file,
                                                const std::shared_ptr<const MappedFile> &mapped) {
        if (lasting)
            file.sync();
        keep(name, mapped);
    };
    if (!lasting)
        return {platform::File::createUnnamed(m_folder), onFinish};
    return {
        platform::File::create(QStringLiteral("%1/%2-%3.gsdata").arg(m_folder, m_prefix, toQString(name))),
        onFinish};
}

void Output::keep(const std::string &name, std::shared_ptr<const MappedFile> file)
{
    const std::scoped_lock lock(m_mutex);
    m_files.insert(name, std::move(file));
}

void Output::keepAll(const FileSet &files)
{
    for (const auto &[name, file] : files.files())
        keep(name, file);
}

FileSet Output::files() const
{
    const std::scoped_lock lock(m_mutex);
    return m_files;
}

} // namespace gramscope::store
