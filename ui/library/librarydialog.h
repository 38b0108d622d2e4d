#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

class TextTable;

/// The user's corpora, to open, rename or remove.
class LibraryDialog : public CorpusDialog
{
    Q_OBJECT

public:
    /// Lists the corpora in libraryFolder(), and those at `otherPaths`, such as the recent ones.
    explicit LibraryDialog(QStringList otherPaths, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested(const QString &path);
    void renamed(const QString &oldPath, const QString &newPath);
    void removed(const QString &path);

private:
    void load(const QString &pathToSelect = {});
    QString selectedPath() const;
    QString selectedTitle() const;
    void openSelected();
    void askToRename();
    void askToRemove();

    QStringList m_otherPaths;
    QStringList m_paths; ///< By row.
    TextTable *m_table;
    QLabel *m_place;
};

} // namespace gramscope::ui
