#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>

class QAction;
class QMenu;

namespace gramscope::ui {

class MainWindow;
class SearchPane;

/// Fills the window's menu bar, and keeps each command enabled just while it can be carried out.
class Menus : public QObject
{
    Q_OBJECT

public:
    explicit Menus(MainWindow *window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    using Condition = std::function<bool()>;

    void addFileMenu();
    void addEditMenu();
    void addCorpusMenu();
    void addGoMenu();
    void addViewMenu();
    void addHelpMenu();
    void addThemes(QMenu *menu);
    void addLanguages(QMenu *menu);
    void fillRecent(QMenu *menu);

    QAction *add(QMenu *menu, const QString &text, const QKeySequence &keys,
                 const std::function<void()> &command, Condition condition = {});
    void updateEnabled();
    SearchPane *pane() const;

    MainWindow *m_window;
    Condition m_hasCorpus;
    Condition m_hasText;
    Condition m_searching;
    std::vector<std::pair<QAction *, Condition>> m_conditions;
};

} // namespace gramscope::ui
