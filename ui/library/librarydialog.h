#pragma once

#include "ui/library/corpusdialog.h"

namespace gramscope::ui {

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
};

} // namespace gramscope::ui
