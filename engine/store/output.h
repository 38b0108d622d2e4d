#pragma once

#include "engine/store/fileset.h"
#include "engine/store/filewriter.h"

#include <mutex>

namespace gramscope::store {

/// Where a builder puts one component. Any thread may call it; it must outlive its writers.
class Output
{
public:
    /// Files that have no name and vanish with their last reader: for trials and tests.
    explicit Output(QString folder);

    /// Lasting files, named PREFIX-NAME.gsdata: for a Transaction.
    Output(QString folder, QString prefix);

    /// `name` consists of a-z, 0-9 and hyphens.
    FileWriter create(const std::string &name);

    ScratchFile scratch() const { return ScratchFile(m_folder); }

    /// Takes over a file of the corpus as it was.
    void keep(const std::string &name, std::shared_ptr<const MappedFile> file);
    void keepAll(const FileSet &files);

    /// Those finished or kept so far.
    FileSet files() const;

private:
    QString m_folder;
    QString m_prefix;
    mutable std::mutex m_mutex;
    FileSet m_files;
};

} // namespace gramscope::store
