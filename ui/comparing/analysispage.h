#pragma once

#include "ui/views/resultview.h"

namespace gramscope::ui {

class StatusLine;

/// The frame of a view that needs no query: its status and Export above it. A hidden page does no work.
class AnalysisPage : public QWidget
{
    Q_OBJECT

public:
    /// `aside`, if there is one, stands before the view.
    explicit AnalysisPage(ResultView *view, QWidget *aside = nullptr);

    /// Null for none.
    void setCorpus(const corpus::CorpusPtr &corpus, const Scope &scope);
    void setScope(const Scope &scope);

    /// With the row that is selected now.
    Place place() const;
    void setPlace(const Place &place);

    ResultView *view() const { return m_view; }
    QAction *exportAction() const { return m_export; }

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    corpus::CorpusPtr m_corpus;
    Scope m_scope;
    Place m_place;
    ResultView *m_view;
    StatusLine *m_status;
    QAction *m_export;
};

} // namespace gramscope::ui
