#pragma once

#include "engine/jobs/runner.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QVBoxLayout;

namespace gramscope::ui {

/// Shows a job's stages, how far it is and the time left, with a Cancel button.
class ProgressView : public QWidget
{
    Q_OBJECT

public:
    explicit ProgressView(QWidget *parent = nullptr);

    /// Starts afresh with each piece of work of the runner, shows its progress, and lets Cancel stop it.
    void follow(jobs::Runner *runner);

    void reset();
    void setProgress(const jobs::Progress &progress);

    /// Does what pressing Cancel does.
    void cancel();

Q_SIGNALS:
    void cancelRequested();

private:
    struct StageRow
    {
        QWidget *row;
        QLabel *mark;
        QLabel *title;
    };

    void showStages(const QStringList &titles, int current);

    QVBoxLayout *m_stageLayout;
    std::vector<StageRow> m_stages;
    QProgressBar *m_bar;
    QLabel *m_timeLeft;
    QPushButton *m_cancel;
};

} // namespace gramscope::ui
