#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace gramscope::ui {

/// One page of the InsightPanel: a column that scrolls, and that does no work while it is hidden.
class InsightPage : public QScrollArea
{
    Q_OBJECT

public:
    /// Null for none.
    virtual void setCorpus(const corpus::CorpusPtr &corpus);

protected:
    explicit InsightPage(QWidget *parent);

    const corpus::CorpusPtr &corpus() const { return m_corpus; }
    QVBoxLayout *column() const { return m_column; }

    /// For the work of refresh(). Its failures are shown at the top of the page.
    jobs::Runner &runner() { return m_runner; }
    void showFailure(const Error &error);

    /// Calls refresh() now, or else when the page is next shown.
    void invalidate();
    virtual void refresh() = 0;

    void showEvent(QShowEvent *event) override;

private:
    corpus::CorpusPtr m_corpus;
    jobs::Runner m_runner;
    QVBoxLayout *m_column;
    QLabel *m_failure;
    bool m_stale = true;
};

} // namespace gramscope::ui
