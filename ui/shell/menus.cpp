#include "ui/shell/menus.h"

#include "engine/core/languages.h"
#include "ui/common/fonts.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/comparing/analysispage.h"
#include "ui/comparing/scopebar.h"
#include "ui/library/documentsdialog.h"
#include "ui/library/exportbundledialog.h"
#include "ui/library/readingdialog.h"
#include "ui/library/reportdialog.h"
#include "ui/library/verifydialog.h"
#include "ui/panes/querybox.h"
#include "ui/panes/searchbar.h"
#include "ui/panes/searchpane.h"
#include "ui/shell/corpusdesk.h"
#include "ui/shell/helpbrowser.h"
#include "ui/shell/mainwindow.h"
#include "ui/shell/workspace.h"

#include <QAbstractSpinBox>
#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QKeyEvent>
#include <QMenuBar>

namespace gramscope::ui {

namespace {

/// Calls a slot of the widget that has the keyboard, if it has such a slot.
void tellFocusWidget(const char *slot)
{
    QWidget *widget = QApplication::focusWidget();
    if (widget && widget->metaObject()->indexOfMethod(QByteArray(slot).append("()").constData()) >= 0)
        QMetaObject::invokeMethod(widget, slot);
}

} // namespace

Menus::Menus(MainWindow *window)
    : QObject(window)
    , m_window(window)
    , m_hasCorpus([window] { return window->corpus() != nullptr; })
    , m_hasText([window] { return window->corpus() && !window->corpus()->info().counted; })
    , m_searching([this] {
        return m_hasCorpus() && !m_window->workspace()->isTuning() && !m_window->workspace()->currentPage()
               && pane()->searchBar()->isEnabled();
    })
{
    addFileMenu();
    addEditMenu();
    addCorpusMenu();
    addGoMenu();
    addViewMenu();
    addHelpMenu();

    connect(window, &MainWindow::corpusChanged, this, &Menus::updateEnabled);
    connect(window->workspace(), &Workspace::changed, this, &Menus::updateEnabled);
    for (const query::Kind *kind : kinds::all())
        connect(window->workspace()->pane(kind)->exportAction(), &QAction::enabledChanged, this,
                &Menus::updateEnabled);
    for (const AnalysisPage *page : {window->workspace()->keywords(), window->workspace()->overview()})
        connect(page->exportAction(), &QAction::enabledChanged, this, &Menus::updateEnabled);
    for (QWidget *widget : window->workspace()->findChildren<QWidget *>()) {
        if (qobject_cast<QLineEdit *>(widget) || qobject_cast<QAbstractSpinBox *>(widget))
            widget->installEventFilter(this);
    }
}

/// On X11, boxes of text would take these keys for editing, and keep them from the menus.
bool Menus::eventFilter(QObject *, QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto *press = static_cast<QKeyEvent *>(event);
    return press->modifiers() == Qt::ControlModifier
           && QList<int>{Qt::Key_D, Qt::Key_E, Qt::Key_H, Qt::Key_K}.contains(press->key());
}

QAction *Menus::add(QMenu *menu, const QString &text, const QKeySequence &keys,
                    const std::function<void()> &command, Condition condition)
{
    QAction *action = menu->addAction(text, keys, this, command);
    if (condition)
        m_conditions.emplace_back(action, std::move(condition));
    return action;
}

void Menus::updateEnabled()
{
    for (const auto &[action, condition] : m_conditions)
        action->setEnabled(condition());
}

SearchPane *Menus::pane() const
{
    return m_window->workspace()->currentPane();
}

void Menus::addFileMenu()
{
    CorpusDesk *desk = m_window->desk();
    QMenu *menu = m_window->menuBar()->addMenu(tr("&File"));
    add(menu, tr("&New Corpus…"), QKeySequence::New, [desk] { desk->build({}); })->setIcon(icon("new"));
    add(menu, tr("&Paste Text…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, [desk] {
        desk->pasteText();
    })->setIcon(icon("copy"));
    add(menu, tr("&Open Corpus…"), QKeySequence::Open, [desk] {
        desk->chooseCorpus();
    })->setIcon(icon("folder"));
    add(menu, tr("Open &Bundle…"), {}, [desk] { desk->chooseBundle(); })->setIcon(icon("bundle"));
    QMenu *recent = menu->addMenu(icon("history"), tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    add(menu, tr("Open &Sample"), {}, [desk] {
        desk->open(CorpusDesk::samplePath());
    })->setIcon(icon("book"));
    add(menu, tr("&Library…"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, [this] {
        m_window->showLibrary();
    })->setIcon(icon("library"));
    menu->addSeparator();
    add(
        menu, tr("&Export Rows…"), Qt::CTRL | Qt::Key_E,
        [this] { m_window->workspace()->exportAction()->trigger(); },
        [this] {
            return m_hasCorpus() && !m_window->workspace()->isTuning()
                   && m_window->workspace()->exportAction()->isEnabled();
        })
        ->setIcon(icon("export"));
    menu->addSeparator();
    add(
        menu, tr("&Close Corpus"), Qt::CTRL | Qt::Key_W,
        [this] { m_window->whenFreeToLeave([this] { m_window->setCorpus(nullptr); }); }, m_hasCorpus);
    add(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] {
        m_window->close();
    })->setMenuRole(QAction::QuitRole);
}

void Menus::fillRecent(QMenu *menu)
{
    menu->clear();
    menu->setToolTipsVisible(true);
    for (const Visit &visit : m_window->session().visits) {
        const bool isAmbiguous =
            std::ranges::count(m_window->session().visits, visit.title, &Visit::title) > 1;
        const QString where =
            isAmbiguous ? u'\t' + QDir::toNativeSeparators(visit.path).replace(u'&', QStringLiteral("&&"))
                        : QString();
        add(menu, plainMenuText(visit.title) + where, {}, [this, path = visit.path] {
            m_window->desk()->open(path);
        })->setToolTip(plainToolTip(visit.path));
    }
    menu->addSeparator();
    const std::size_t kept = m_hasCorpus() ? 1 : 0;
    add(menu, tr("&Clear List"), {}, [this, kept] {
        m_window->changeSession([kept](Session &session) { session.visits.resize(kept); });
    })->setEnabled(m_window->session().visits.size() > kept);
}

void Menus::addEditMenu()
{
    const Condition hasQuery = [this] { return m_searching() && !pane()->place().search.isBlank(); };
    const auto focusQuery = [this] {
        pane()->searchBar()->box()->setFocus();
        pane()->searchBar()->box()->selectAll();
    };
    QMenu *menu = m_window->menuBar()->addMenu(tr("&Edit"));
    add(
        menu, tr("Cu&t"), QKeySequence::Cut, [] { tellFocusWidget("cut"); }, m_hasCorpus);
    add(
        menu, tr("&Copy"), QKeySequence::Copy, [] { tellFocusWidget("copy"); }, m_hasCorpus)
        ->setIcon(icon("copy"));
    add(
        menu, tr("&Paste"), QKeySequence::Paste, [] { tellFocusWidget("paste"); }, m_hasCorpus);
    add(
        menu, tr("Select &All"), QKeySequence::SelectAll, [] { tellFocusWidget("selectAll"); }, m_hasCorpus);
    menu->addSeparator();
    QAction *find = add(menu, tr("&Find"), {}, focusQuery, m_searching);
    find->setIcon(icon("search"));
    find->setShortcuts({QKeySequence::Find, Qt::CTRL | Qt::Key_L});
    add(
        menu, tr("Complete &Word"), Qt::CTRL | Qt::Key_Space,
        [this] {
            pane()->searchBar()->box()->setFocus();
            pane()->searchBar()->box()->listCompletions();
        },
        hasQuery);
    add(
        menu, tr("&Save or Forget Query"), Qt::CTRL | Qt::Key_D,
        [this] { pane()->searchBar()->toggleSaved(); }, hasQuery)
        ->setIcon(icon("star"));
    add(
        menu, tr("&History"), Qt::CTRL | Qt::Key_H, [this] { pane()->searchBar()->showLists(); }, m_searching)
        ->setIcon(icon("history"));
}

void Menus::addCorpusMenu()
{
    MainWindow *window = m_window;
    CorpusDesk *desk = window->desk();
    QMenu *menu = window->menuBar()->addMenu(tr("&Corpus"));
    add(
        menu, tr("&Documents…"), {}, [=] { desk->run(new DocumentsDialog(window->corpus(), window)); },
        m_hasText)
        ->setIcon(icon("document"));
    add(
        menu, tr("&Add Documents…"), {},
        [=] { desk->run(new AddDocumentsDialog(window->corpus(), {}, window)); }, m_hasText)
        ->setIcon(icon("add"));
    add(
        menu, tr("&Fields from a Table…"), {}, [=] { desk->chooseFieldTable(*window->corpus()); }, m_hasText)
        ->setIcon(icon("filter"));
    add(
        menu, tr("&Settings and Sources…"), {},
        [=] { desk->run(new RereadDialog(window->corpus(), window)); }, m_hasCorpus)
        ->setIcon(icon("history"));
    add(
        menu, tr("Build &Report…"), {}, [=] { desk->run(new ReportDialog(window->corpus(), window)); },
        m_hasCorpus)
        ->setIcon(icon("info"));
    menu->addSeparator();
    add(
        menu, tr("&Verify and Repair…"), {},
        [=] { desk->run(new VerifyDialog(window->corpus()->path(), window)); }, m_hasCorpus)
        ->setIcon(icon("done"));
    add(
        menu, tr("&Upgrade"), {}, [=] { desk->upgrade(*window->corpus()); },
        [=] { return window->corpus() && corpus::canUpgrade(window->corpus()->info()); })
        ->setIcon(icon("up"));
    add(
        menu, tr("Export as &Bundle…"), {},
        [=] { desk->run(new ExportBundleDialog(window->corpus(), window)); }, m_hasCorpus)
        ->setIcon(icon("bundle"));
}

void Menus::addGoMenu()
{
    Workspace *workspace = m_window->workspace();
    QMenu *menu = m_window->menuBar()->addMenu(tr("&Go"));
    workspace->commands().back->setShortcut(Qt::ALT | Qt::Key_Left);
    workspace->commands().forward->setShortcut(Qt::ALT | Qt::Key_Right);
    menu->addActions({workspace->commands().back, workspace->commands().forward});
    menu->addSeparator();
    int digit = Qt::Key_1;
    for (const query::Kind *kind : kinds::all()) {
        add(
            menu, kind->guide().title, Qt::CTRL | Qt::Key(digit++), [=] { workspace->showPane(kind); },
            m_hasCorpus)
            ->setIcon(icon(kind->name()));
    }
    add(
        menu, tr("Keywords"), Qt::CTRL | Qt::Key_K, [=] { workspace->showPage(workspace->keywords()); },
        m_hasCorpus)
        ->setIcon(icon("keywords"));
    add(
        menu, tr("Overview"), Qt::CTRL | Qt::Key_G, [=] { workspace->showPage(workspace->overview()); },
        m_hasText)
        ->setIcon(icon("document"));
    add(
        menu, tr("Tuning"), Qt::CTRL | Qt::Key(digit), [=] { workspace->showTuning(); }, m_hasCorpus)
        ->setIcon(icon("tune"));
    menu->addSeparator();
    for (int i = 0; const QString &title :
                    {tr("List"), tr("Concordance"), tr("Collocates"), tr("Dispersion"), tr("Frequency")}) {
        const auto view = ViewKind(i);
        add(
            menu, title, Qt::ALT | Qt::Key(Qt::Key_1 + i++),
            [this, view] {
                pane()->switchTo(view);
                pane()->takeFocus();
            },
            [this, view] { return m_searching() && pane()->offers(view); });
    }
    menu->addSeparator();
    menu->addActions(workspace->reader()->stepActions());
    add(
        menu, tr("Chosen documents"), Qt::CTRL | Qt::SHIFT | Qt::Key_F,
        [=] { workspace->scopeBar()->takeFocus(); },
        [=, this] { return m_hasText() && !workspace->isTuning(); })
        ->setIcon(icon("filter"));
    add(
        menu, tr("Next &Area"), Qt::Key_F6, [=] { workspace->cycleFocus(); }, m_hasCorpus);
}

void Menus::addViewMenu()
{
    const TopBar::Actions &commands = m_window->workspace()->commands();
    QMenu *menu = m_window->menuBar()->addMenu(tr("&View"));
    commands.reader->setShortcut(Qt::CTRL | Qt::Key_R);
    commands.insight->setShortcut(Qt::CTRL | Qt::Key_I);
    for (QAction *side : {commands.reader, commands.insight}) {
        menu->addAction(side);
        m_conditions.emplace_back(side,
                                  [this] { return m_hasCorpus() && !m_window->workspace()->isTuning(); });
    }
    menu->addSeparator();

    const auto resize = [this](std::optional<int> step) {
        return [this, step] {
            m_window->changeSession([step](Session &session) {
                session.textSize =
                    step ? std::clamp(session.textSize + *step, SmallestTextSize, LargestTextSize) : 0;
            });
        };
    };
    add(menu, tr("&Larger Text"), {}, resize(1))
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal});
    add(menu, tr("&Smaller Text"), QKeySequence::ZoomOut, resize(-1));
    add(menu, tr("&Normal Text"), Qt::CTRL | Qt::Key_0, resize({}));
    menu->addSeparator();
    addThemes(menu->addMenu(tr("&Theme")));
    addLanguages(menu->addMenu(tr("Lan&guage")));
}

void Menus::addThemes(QMenu *menu)
{
    auto *group = new QActionGroup(menu);
    for (int i = 0; const QString &title : {tr("&System"), tr("&Light"), tr("&Dark")}) {
        const auto theme = Theme(i++);
        QAction *action = group->addAction(add(menu, title, {}, [this, theme] {
            m_window->changeSession([theme](Session &session) { session.theme = theme; });
        }));
        action->setCheckable(true);
        action->setChecked(theme == m_window->session().theme);
    }
}

void Menus::addLanguages(QMenu *menu)
{
    auto *group = new QActionGroup(menu);
    for (const QString &code : QStringList{QString()} + availableLanguages()) {
        QAction *action = group->addAction(add(menu, code.isEmpty() ? tr("&System") : languageName(code), {},
                                               [this, code] { m_window->changeLanguage(code); }));
        action->setCheckable(true);
        action->setChecked(code == m_window->session().language);
    }
}

void Menus::addHelpMenu()
{
    QMenu *menu = m_window->menuBar()->addMenu(tr("&Help"));
    add(menu, tr("&Guide"), Qt::Key_F1, [this] {
        auto *browser = m_window->findChild<HelpBrowser *>();
        browser = browser ? browser : new HelpBrowser(m_window);
        browser->show();
        browser->activateWindow();
    })->setIcon(icon("help"));
    add(
        menu, tr("Query &Examples"), Qt::SHIFT | Qt::Key_F1,
        [this] { pane()->searchBar()->examplesAction()->trigger(); },
        [this] { return m_searching() && pane()->searchBar()->examplesAction()->isEnabled(); });
    menu->addSeparator();
    add(menu, tr("&About Gramscope"), {}, [this] {
        showInformation(m_window, QStringLiteral("Gramscope %1").arg(QApplication::applicationVersion()),
                        tr("Free software under the GNU General Public License, version 3 or later, without "
                           "any warranty. The translations were made by a language model."));
    })->setMenuRole(QAction::AboutRole);
    add(menu, tr("About &Qt"), {}, &QApplication::aboutQt)->setMenuRole(QAction::AboutQtRole);
}

} // namespace gramscope::ui
