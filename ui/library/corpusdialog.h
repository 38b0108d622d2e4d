#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QVBoxLayout;

namespace gramscope::ui {

class ProgressView;
class ReportView;

/// A dialog that works on a corpus in the background, with progress, Cancel and errors of its own.
class CorpusDialog : public QDialog
{
    Q_OBJECT

public:
    /// Whether closing the application now would cancel a change.
    bool isWorking() const { return m_worker.isRunning(); }
    /// While it works, this asks whether to stop, and closes once the work has stopped.
    void reject() override;

Q_SIGNALS:
    /// A corpus was made or changed, and this is how it now is.
    void corpusReady(const gramscope::corpus::CorpusPtr &corpus);
    void settingsRequested(const gramscope::corpus::CorpusPtr &corpus);

protected:
    CorpusDialog(const QString &title, QWidget *parent);

    QVBoxLayout *body() const { return m_bodyLayout; }
    /// A button beside Close. The first is the default.
    QPushButton *addButton(const char *name, const QString &text, std::function<void()> action);
    void resizeInCharacters(int columns, int lines);
    /// Adds an empty report on the corpus to the body.
    ReportView *addReport(const corpus::CorpusPtr &corpus);

    /// For long work. The dialog shows its progress, and is otherwise disabled meanwhile.
    jobs::Runner &worker() { return m_worker; }
    /// For loading what the dialog shows.
    jobs::Runner &loader() { return m_loader; }

private:
    void showWorking(bool working);

    jobs::Runner m_worker;
    jobs::Runner m_loader;
    bool m_closing = false;
    QWidget *m_body;
    QVBoxLayout *m_bodyLayout;
    QLabel *m_error;
    ProgressView *m_progress;
    QDialogButtonBox *m_buttons;
};

/// Such as "Documents: 66 · Words: 790,000 · Size: 31 MB".
QString describeSize(const corpus::Info &info);

} // namespace gramscope::ui
