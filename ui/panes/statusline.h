#pragma once

#include "ui/views/resultview.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace gramscope::ui {

/// Under the query box: the total and the time taken, or what is wrong with the query; and for work that
/// takes a while, its progress and Cancel.
class StatusLine : public QWidget
{
    Q_OBJECT

public:
    explicit StatusLine(QWidget *parent = nullptr);

    void showStatus(const ResultView::Status &status);

    /// Of the runners that it watches, one runs at a time.
    void watch(jobs::Runner &runner);

Q_SIGNALS:
    void cancelRequested();

private:
    void showProgress(bool visible);

    QLabel *m_summary;
    QLabel *m_fault;
    QProgressBar *m_bar;
    QToolButton *m_cancel;
    QTimer m_patience;
};

} // namespace gramscope::ui
