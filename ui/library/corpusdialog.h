#pragma once

#include "engine/corpus/corpus.h"

#include <QDialog>

namespace gramscope::ui {

/// A dialog that works on a corpus in the background, with progress, Cancel and errors of its own.
class CorpusDialog : public QDialog
{
    Q_OBJECT

public:
    /// Whether closing the application now would cancel a change.
    bool isWorking() const;

Q_SIGNALS:
    /// A corpus was made or changed, and this is how it now is.
    void corpusReady(const gramscope::corpus::CorpusPtr &corpus);

protected:
    CorpusDialog(const QString &title, QWidget *parent);
};

} // namespace gramscope::ui
