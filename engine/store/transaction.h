#pragma once

#include "engine/store/manifest.h"
#include "engine/store/output.h"

#include <optional>

namespace gramscope::store {

/// One change to a corpus folder: all of it or none, whatever fails and whenever the process dies.
///
/// It holds the folder's lock, so a second writer gets Error::Kind::Busy; readers are not affected.
/// It first clears what a dead writer left. It removes only files that isDataFileName() accepts.
///
/// A corpus whose folder does not exist yet is made in a hidden folder beside its place, and renamed into it.
class Transaction
{
public:
    enum class Mode {
        Create, ///< The path must not exist, or be an empty folder.
        Replace, ///< As Create, but a corpus at the path is replaced.
        Update, ///< Starts from the corpus at the path.
    };

    Transaction(const QString &path, Mode mode);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

    /// Where the files are written until the commit.
    const QString &folder() const { return m_folder; }

    /// What commit() will write, apart from the outputs. In Update mode it starts as the corpus's own.
    Manifest &manifest() { return m_manifest; }

    /// The files of this output will replace those of the component.
    Output &output(const QString &component);

    /// A file that manifest() lists, for a caller that copies a corpus in. The caller syncs it.
    platform::File createListedFile(const QString &name);

    void commit();

private:
    void readCommitted(Mode mode);

    QString m_path;
    QString m_folder;
    std::optional<platform::File> m_lock;
    Manifest m_manifest;
    std::map<QString, Output> m_outputs;
    QStringList m_lastingFiles; ///< Every other data file goes when the transaction ends.
};

/// Makes a rename in `folder` last. The error, if any, says that `changed` was changed all the same.
void syncChange(const QString &folder, const QString &changed);

/// Removes the corpus at `path`, and the folder unless it holds other files too. Refuses anything else.
void removeCorpusFolder(const QString &path);

/// Moves a corpus within its disk, to a path that does not exist.
void renameCorpusFolder(const QString &from, const QString &to);

} // namespace gramscope::store
