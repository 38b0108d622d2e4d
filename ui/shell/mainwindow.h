#pragma once

#include "ui/shell/session.h"
#include "ui/shell/sessionfile.h"

#include <QMainWindow>
#include <QTimer>

class QLabel;
class QPushButton;
class QStackedWidget;

namespace gramscope::ui {

class CorpusDesk;
class Menus;
class WelcomePage;
class Workspace;

/// Holds the open corpus and the session, which it saves shortly after every change.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(Session session = {}, QWidget *parent = nullptr);
    ~MainWindow() override;

    /// Opens these as a drop would or, if there are none, the corpus that was open last time.
    void start(const QStringList &paths);

    /// Null for none.
    const corpus::CorpusPtr &corpus() const { return m_corpus; }
    void setCorpus(const corpus::CorpusPtr &corpus);

    CorpusDesk *desk() const { return m_desk; }
    Workspace *workspace() const { return m_workspace; }
    const Session &session() const { return m_session; }

    /// For preferences and the list of recent corpora; what has changed takes effect.
    void changeSession(const std::function<void(Session &)> &change);

    /// An empty code follows the system. The window is made anew, in the same state.
    void changeLanguage(const QString &code);

    void showLibrary();

    /// Calls `proceed` at once or, if work on the open corpus would be lost, once the user agrees.
    void whenFreeToLeave(const std::function<void()> &proceed);

Q_SIGNALS:
    void corpusChanged();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void makeInterface();
    void describeCorpus();
    void announce(const QString &sentence);
    void save();

    corpus::CorpusPtr m_corpus;
    Session m_session;
    SessionFile m_file;
    QTimer m_saving;
    bool m_closingAgreed = false;

    CorpusDesk *m_desk;
    // These are made anew for another language.
    Menus *m_menus = nullptr;
    QStackedWidget *m_pages = nullptr;
    WelcomePage *m_welcome = nullptr;
    Workspace *m_workspace = nullptr;
    QLabel *m_facts = nullptr;
    QPushButton *m_upgrade = nullptr;
    std::optional<Place> m_awaitedPlace; ///< In the corpus that is being opened.
};

} // namespace gramscope::ui
