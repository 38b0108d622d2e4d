#pragma once

#include "engine/jobs/runner.h"
#include "ui/reader/reader.h"
#include "ui/shell/session.h"
#include "ui/shell/topbar.h"
#include "ui/shell/trail.h"

class QSplitter;
class QStackedWidget;
class QTabBar;

namespace gramscope::ui {

class AnalysisPage;
class FieldChooser;
class InsightPanel;
class ResultTable;
class ResultView;
class ScopeBar;
class SearchPane;
class TuningPane;

/// What the window shows of an open corpus: a pane for each kind of query, the keywords, the overview, the
/// tuning pane, the documents that all are of, a side panel with the reader or the charts, and the way back
/// and forward through them.
class Workspace : public QWidget
{
    Q_OBJECT

public:
    explicit Workspace(QWidget *parent = nullptr);

    /// Null for none. The panes keep their places.
    void setCorpus(const corpus::CorpusPtr &corpus);

    /// Both concern the session's latest visit, which there must be.
    void restore(const Session &session);
    void store(Session &session) const;

    SearchPane *pane(const query::Kind *kind) const { return m_panes[kind]; }

    /// The one that is shown, or was before the tuning pane.
    SearchPane *currentPane() const;
    Reader *reader() const { return m_reader; }
    const TopBar::Actions &commands() const { return m_topBar->commands(); }

    ScopeBar *scopeBar() const { return m_scope; }
    AnalysisPage *keywords() const { return m_keywords; }
    AnalysisPage *overview() const { return m_overview; }
    /// Null while the panes of queries are in front.
    AnalysisPage *currentPage() const;
    /// Of that page, or else of the current pane.
    ResultView *currentView() const;
    QAction *exportAction() const;

    bool isTuning() const;
    bool isWorking() const;

    void showPane(const query::Kind *kind);
    void showPage(AnalysisPage *page);
    void showTuning();
    void go(const Place &place);

    /// Takes the keyboard from the query box to the rows, to the side panel, and round again.
    void cycleFocus();

Q_SIGNALS:
    /// Something that store() records.
    void changed();
    void announced(const QString &sentence);
    void indexRequested(gramscope::IndexKind kind);
    void upgradeRequested();
    /// A link leads to another corpus, which the owner is to open before it calls go().
    void corpusRequested(const gramscope::ui::Place &place);
    void corpusChanged(const gramscope::corpus::CorpusPtr &corpus);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    struct Stop
    {
        Place place;
        std::optional<Reading> reading; ///< If the reader was showing.
        SidePanel side;
        AnalysisPage *page;
        QString filter;
    };

    void addPane(const query::Kind *kind);
    void addPage(AnalysisPage *page, const char *name, const char *iconName, const QString &title);
    void connectTopBar();
    void connectScope();
    void connectTuning();
    int tabOfPage(const AnalysisPage *page) const;
    void raisePage(AnalysisPage *page);

    Stop here() const;
    void leave();
    void arriveAt(const Stop &stop);
    void showTrail();
    void raisePane(const query::Kind *kind);
    void showSide(SidePanel side);
    void shareWidth();
    void followQuery(const SearchPane *pane);
    /// By the names under which the session keeps their columns.
    QMap<QString, ResultTable *> tables() const;
    void read(const Match &hit);

    Trail<Stop> m_trail;
    ForEachPane<QString> m_waitingTexts; ///< What was last typed, for when the user turns to another pane.
    SidePanel m_side = SidePanel::None;
    int m_sideWidth = 0;
    jobs::Runner m_preloader;

    TopBar *m_topBar;
    QTabBar *m_tabs;
    QStackedWidget *m_pages;
    QSplitter *m_splitter;
    QStackedWidget *m_mainStack; ///< The panes of queries as one, and then the pages.
    QStackedWidget *m_paneStack;
    QStackedWidget *m_sideStack;
    ForEachPane<SearchPane *> m_panes;
    Reader *m_reader;
    InsightPanel *m_insight;
    TuningPane *m_tuning;
    ScopeBar *m_scope;
    FieldChooser *m_fields;
    AnalysisPage *m_keywords;
    AnalysisPage *m_overview;
};

} // namespace gramscope::ui
