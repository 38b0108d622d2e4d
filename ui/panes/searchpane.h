#pragma once

#include "ui/models/listing.h"
#include "ui/views/resultview.h"

class QStackedWidget;
class QTabBar;
class QToolButton;

namespace gramscope::ui {

class ConcordanceView;
class Notice;
class SearchBar;
class SyntaxCard;

/// The frame that the panes share: a search bar over a choice of views.
///
/// Its whole state is one Place. Every control asks for another place, and setPlace() shows it.
/// A hidden pane does no work.
class SearchPane : public QWidget
{
    Q_OBJECT

public:
    explicit SearchPane(const query::Kind *kind, QWidget *parent = nullptr);

    /// Null for none.
    void setCorpus(const corpus::CorpusPtr &corpus, const Scope &scope = {});
    void setScope(const Scope &scope);

    /// With the row that is selected now.
    Place place() const;
    void setPlace(const Place &place);

    SearchBar *searchBar() const { return m_bar; }
    ResultView *currentView() const { return m_views[std::size_t(m_place.view)]; }
    const std::array<ResultView *, 5> &views() const { return m_views; }

    bool offers(ViewKind view) const;
    void switchTo(ViewKind view);
    /// As if it had been typed, though typed() is not emitted.
    void takeText(const QString &text);

    /// Enabled while there are rows.
    QAction *exportAction() const { return m_export; }

    /// Puts the keyboard where the user is likely to go on: on the rows, or else in the query box.
    void takeFocus();

Q_SIGNALS:
    /// The place is about to be left for another of this pane, and is worth coming back to.
    void leaving();
    void placeChanged();
    void typed(const gramscope::query::Query &search);

    /// For the owner to go to, since the place may be another pane's.
    void followed(const gramscope::ui::Place &place);
    void hitActivated(const gramscope::Match &hit);
    void hitSelected(const gramscope::Match &hit);
    void answered(const gramscope::query::Query &search, double micros);
    /// Another view than the first has its rows; its time is not that of the index.
    void shown(const gramscope::query::Query &search);
    void announced(const QString &sentence);
    void indexRequested();
    void upgradeRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    QLayout *makeViewBar();
    void connectView(ResultView *view);
    std::optional<Error> fault() const;
    void refresh();
    void showViewBar();
    void showExamples();
    void showFault(const Error &fault);
    void showStatus();
    void editSearch(const query::Query &search);
    Place withSearch(const query::Query &search) const;
    ConcordanceView *concordance() const;
    void pickQuery(const QString &query);
    void settle();
    void exportRows();

    corpus::CorpusPtr m_corpus;
    Scope m_scope;
    Place m_place;
    std::optional<Listing> m_listing;
    bool m_settled = true; ///< The query is no longer being typed.
    QTimer m_settling;
    std::optional<bool> m_examplesWanted; ///< Unless the user says, they show while the box is empty.

    SearchBar *m_bar = nullptr;
    QWidget *m_results;
    QTabBar *m_tabs;
    QToolButton *m_focusChip = nullptr;
    QToolButton *m_nearChip = nullptr;
    QAction *m_export;
    QToolButton *m_columns;
    QStackedWidget *m_stack;
    std::array<ResultView *, 5> m_views;
    SyntaxCard *m_card = nullptr;
    Notice *m_notice;
};

} // namespace gramscope::ui
