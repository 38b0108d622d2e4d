#pragma once

#include "ui/panes/paneprofile.h"
#include "ui/panes/querylists.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QMenu;
class QToolButton;

namespace gramscope::ui {

class QueryBox;
class StatusLine;

/// The top of a pane: the query box with its history, the options and the status line.
class SearchBar : public QWidget
{
    Q_OBJECT

public:
    SearchBar(IndexKind kind, const PaneProfile &profile, QWidget *parent = nullptr);

    QueryBox *box() const { return m_box; }
    StatusLine *statusLine() const { return m_status; }
    QAction *examplesAction() const { return m_examples; }

    /// Emits nothing.
    void showSearch(const Search &search);

    const QueryLists &lists() const { return m_lists; }
    void setLists(QueryLists lists);
    void rememberQuery();
    void toggleSaved();
    void showLists();

Q_SIGNALS:
    /// By the keyboard or an option.
    void edited(const gramscope::ui::Search &search);
    void queryPicked(const QString &query);
    void listsChanged();

private:
    void addOptions(QLayout *layout);
    void readControls();
    void showSaved();
    void fillMenu();

    Search m_search;
    QueryLists m_lists;
    std::vector<PaneProfile::Option> m_options;

    QueryBox *m_box;
    StatusLine *m_status;
    std::vector<QCheckBox *> m_checks;
    QComboBox *m_order = nullptr;
    QAction *m_save;
    QAction *m_examples;
    QMenu *m_menu;
    QToolButton *m_menuButton;
};

} // namespace gramscope::ui
