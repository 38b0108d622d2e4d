#pragma once

#include "engine/jobs/runner.h"

#include <QDialog>

namespace gramscope::ui {

class ProgressView;

/// Runs one job in a dialog that is modal to its window, and deletes itself afterwards.
///
/// Closing it asks the job to stop; it stays until the outcome is known. A failure is shown in a box.
class JobDialog : public QDialog
{
    Q_OBJECT

public:
    /// Calls `work(Job &)` in the background and then `done(result)`, as jobs::Runner does. `title` is
    /// such as "Verifying the corpus", and `failure` such as "The corpus could not be verified."
    template<typename Work, typename Done>
    static JobDialog *run(QWidget *parent, const QString &title, const QString &failure, Work work, Done done)
    {
        auto *dialog = new JobDialog(parent, title, failure);
        dialog->m_runner.run(std::move(work), [dialog, done = std::move(done)](auto &&...result) mutable {
            dialog->accept();
            done(std::forward<decltype(result)>(result)...);
        });
        dialog->open();
        return dialog;
    }

    void reject() override;

Q_SIGNALS:
    /// Also after a cancellation.
    void failed(const gramscope::Error &error);

private:
    JobDialog(QWidget *parent, const QString &title, const QString &failure);

    jobs::Runner m_runner;
    ProgressView *m_progress;
};

} // namespace gramscope::ui
