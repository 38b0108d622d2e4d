#pragma once

#include "engine/query/kind.h"
#include "ui/panes/querylists.h"

#include <QWidget>

class QBoxLayout;
class QMenu;
class QToolButton;

namespace gramscope::ui {

class OptionBar;
class QueryBox;
class StatusLine;
class TokenBuilder;

/// The top of a pane: the query box with its history, the options and the status line.
class SearchBar : public QWidget
{
    Q_OBJECT

public:
    explicit SearchBar(const query::Kind *kind, QWidget *parent = nullptr);

    QueryBox *box() const { return m_box; }
    StatusLine *statusLine() const { return m_status; }
    QAction *examplesAction() const { return m_examples; }

    void setCorpus(const corpus::CorpusPtr &corpus);
    /// Emits nothing. Some options apply only while the list of rows is shown.
    void showSearch(const query::Query &search, bool showsRows = true);

    const QueryLists &lists() const { return m_lists; }
    void setLists(QueryLists lists);
    void rememberQuery();
    void toggleSaved();
    /// Those of the query in the box. Marking a line saves the query.
    LineMarks marks() const;
    void setMarks(const LineMarks &marks);
    void showLists();

Q_SIGNALS:
    /// By the keyboard or an option.
    void edited(const gramscope::query::Query &search);
    void queryPicked(const QString &query);
    void listsChanged();
    void marksChanged();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    QWidget *addBuilder(QLayout *layout);
    void readControls();
    void placeOptions();
    void showSaved();
    void fillMenu();

    corpus::CorpusPtr m_corpus;
    query::Query m_search;
    QueryLists m_lists;

    QueryBox *m_box;
    StatusLine *m_status;
    OptionBar *m_options;
    QBoxLayout *m_bottom;
    TokenBuilder *m_builder = nullptr; ///< Only for CQL.

    QAction *m_save;
    QAction *m_examples;
    QMenu *m_menu;
    QToolButton *m_menuButton;
};

} // namespace gramscope::ui
