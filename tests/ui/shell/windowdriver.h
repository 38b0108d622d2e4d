#pragma once

#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "ui/panes/querybox.h"
#include "ui/panes/searchbar.h"
#include "ui/panes/searchpane.h"
#include "ui/shell/mainwindow.h"
#include "ui/shell/workspace.h"

#include <QAbstractButton>

namespace gramscope::test {

using namespace Qt::StringLiterals;

/// Three short tales, whose counts the tests know by heart.
std::vector<std::string> owlTales();

/// A main window, worked by keys and clicks, with its models under QAbstractItemModelTester.
class WindowDriver
{
public:
    /// The corpus opens as for someone who has used it: on the first pane, and with lists whatever is typed.
    explicit WindowDriver(const corpus::CorpusPtr &corpus = {}, ui::Session session = {});

    ui::SearchPane *pane() const { return window.workspace()->currentPane(); }
    ui::ResultTable *table() const { return window.workspace()->currentView()->table(); }
    ui::QueryBox *box() const { return pane()->searchBar()->box(); }

    /// The visible widget of this type and name, or null.
    template<typename Widget = QWidget>
    Widget *find(const QString &name = {}) const
    {
        const QList<Widget *> all = window.findChildren<Widget *>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found == all.end() ? nullptr : *found;
    }

    /// Makes the main window the one that takes keys, as closing a dialog does on a desktop.
    void activate();

    // Each goes to the widget that has the keyboard, and then waits for the pane's answer.
    void press(int key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString &text);

    /// Goes to the pane by its shortcut, and types over its query.
    void search(const query::Kind *kind, const QString &query);

    /// Types over the text of a control.
    void enter(const QString &name, const QString &text);

    /// Goes down a drop-down list to the entry.
    void pick(const QString &list, const QString &entry);

    /// The visible button with this name or text.
    void click(const QString &button);
    void clickMenuButton(const QString &button, const QString &entry);
    void clickTab(ui::ViewKind view);
    void clickCell(int row, int column, bool twice = false);
    void clickTitle(int column);
    void choose(const QString &menuEntry);

    /// In the menu that is open, or about to. "A > B" is B in the submenu A.
    void chooseInPopup(const QString &entry);
    /// In the file dialog that is open.
    void chooseFile(const QString &path);
    /// Types it over the text of the dialog that asks for a name, and agrees.
    void answer(const QString &text);
    /// Presses Next until the wizard that is open has built its corpus and closed.
    void finishWizard();

    /// Exports through the file dialog, and returns what was written.
    QByteArray exportTo(const QString &path, bool cited = false);

    /// The text of a visible label.
    QString label(const QString &name) const;
    QString cell(int row, int column) const;
    QStringList column(int column) const;

    void settle() const;

    ui::MainWindow window;
};

} // namespace gramscope::test
