#include "ui/shell/mainwindow.h"

#include "engine/core/languages.h"
#include "ui/common/background.h"
#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/comparing/analysispage.h"
#include "ui/library/librarydialog.h"
#include "ui/shell/corpusdesk.h"
#include "ui/shell/menus.h"
#include "ui/shell/welcomepage.h"
#include "ui/shell/workspace.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>

namespace gramscope::ui {

using namespace std::chrono_literals;

namespace {

QStringList localPaths(const QMimeData &dropped)
{
    QStringList paths;
    for (const QUrl &url : dropped.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Session session, QWidget *parent)
    : QMainWindow(parent)
    , m_session(std::move(session))
    , m_desk(new CorpusDesk(this))
{
    setAcceptDrops(true);
    makeInterface();

    m_saving.setSingleShot(true);
    m_saving.setInterval(400ms);
    connect(&m_saving, &QTimer::timeout, this, &MainWindow::save);
    connect(&m_file, &SessionFile::failed, this, &MainWindow::announce);
    connect(m_desk, &CorpusDesk::corpusReady, this, [this](const corpus::CorpusPtr &corpus) {
        if (m_corpus && m_corpus->path() == corpus->path())
            setCorpus(corpus);
        else
            whenFreeToLeave([this, corpus] { setCorpus(corpus); });
    });
    connect(m_desk, &CorpusDesk::corpusBuilt, this, [this] {
        if (m_corpus && !m_corpus->info().counted)
            m_workspace->showPage(m_workspace->overview());
    });

    // The margin is for the frame, whose size is not known before the window shows.
    if (!restoreGeometry(m_session.geometry))
        resize(QSize(1280, 800).boundedTo(screen()->availableSize().shrunkBy({8, 40, 8, 8})));
    applyTheme(m_session.theme);
    applyTextSize(m_session.textSize);
    describeCorpus();
}

void MainWindow::makeInterface()
{
    m_pages = new QStackedWidget;
    m_pages->addWidget(m_welcome = new WelcomePage);
    m_pages->addWidget(m_workspace = new Workspace);
    setCentralWidget(m_pages);
    m_upgrade = new LinkButton(tr("Upgrade this corpus"));
    m_upgrade->setObjectName("upgrade");
    m_upgrade->setToolTip(
        tr("It was built by another version. Upgrading indexes its text again, for the fastest "
           "collocates and sorting. Earlier versions may then be unable to open it."));
    statusBar()->addPermanentWidget(m_upgrade);
    statusBar()->addPermanentWidget(m_facts = mutedLabel());
    // Or else the boxes would take a dropped file for its address.
    for (QLineEdit *box : m_workspace->findChildren<QLineEdit *>())
        box->setAcceptDrops(false);
    m_menus = new Menus(this);

    connect(m_welcome, &WelcomePage::newRequested, this, [this] { m_desk->build({}); });
    connect(m_welcome, &WelcomePage::pasteRequested, m_desk, &CorpusDesk::pasteText);
    connect(m_welcome, &WelcomePage::openRequested, m_desk, &CorpusDesk::chooseCorpus);
    connect(m_welcome, &WelcomePage::libraryRequested, this, &MainWindow::showLibrary);
    connect(m_welcome, &WelcomePage::corpusPicked, m_desk, &CorpusDesk::open);
    connect(m_workspace, &Workspace::changed, &m_saving, qOverload<>(&QTimer::start));
    connect(m_workspace, &Workspace::announced, this, &MainWindow::announce);
    connect(m_workspace, &Workspace::corpusChanged, this, &MainWindow::setCorpus);
    connect(m_workspace, &Workspace::indexRequested, this,
            [this](IndexKind kind) { m_desk->buildIndex(*m_corpus, kind); });
    connect(m_workspace, &Workspace::corpusRequested, this, [this](const Place &place) {
        m_awaitedPlace = place;
        m_desk->open(place.corpusPath);
    });
    const auto upgrade = [this] { m_desk->upgrade(*m_corpus); };
    connect(m_workspace, &Workspace::upgradeRequested, this, upgrade);
    connect(m_upgrade, &QPushButton::clicked, this, upgrade);
}

void MainWindow::changeLanguage(const QString &code)
{
    const auto change = [this, code] {
        const corpus::CorpusPtr open = m_corpus;
        const Place keywords = m_workspace->keywords()->place();
        const QString page =
            m_workspace->currentPage() ? m_workspace->currentPage()->objectName() : QString();
        setCorpus(nullptr);
        m_workspace->disconnect();
        qDeleteAll(QObjectList{m_menus, m_pages, m_facts, m_upgrade});
        qDeleteAll(menuBar()->findChildren<QMenu *>(Qt::FindDirectChildrenOnly));

        m_session.language = code;
        QLocale::setDefault(installLanguage(code));
        setLocale(QLocale());
        makeInterface();
        setCorpus(open);
        m_workspace->keywords()->setPlace(keywords);
        if (!page.isEmpty())
            m_workspace->showPage(page == m_workspace->keywords()->objectName() ? m_workspace->keywords()
                                                                                : m_workspace->overview());
    };
    // The menu that asked for it goes too, so that must have finished.
    whenFreeToLeave([this, change] { QMetaObject::invokeMethod(this, change, Qt::QueuedConnection); });
}

MainWindow::~MainWindow()
{
    // The children outlive the members that their signals lead to.
    m_workspace->disconnect();
    m_desk->disconnect();
}

void MainWindow::start(const QStringList &paths)
{
    if (!m_session.unreadFile.isEmpty()) {
        showInformation(this, tr("The saved queries and layout could not be read."),
                        tr("They are in %1.").arg(m_session.unreadFile));
    }
    if (!paths.isEmpty())
        m_desk->openAny(paths);
    else if (m_session.corpusOpen)
        m_desk->open(m_session.visits.front().path);
}

void MainWindow::setCorpus(const corpus::CorpusPtr &corpus)
{
    const bool another = !corpus || !m_corpus || corpus->path() != m_corpus->path();
    if (m_corpus)
        m_workspace->store(m_session);
    m_corpus = releasedInBackground(corpus);
    if (another)
        m_workspace->setCorpus(nullptr);
    if (corpus) {
        Visit &visit = m_session.visit(corpus->path());
        const IndexKinds &indexes = corpus->info().indexes;
        visit.title = corpus->info().about.title;
        if (!indexes.empty() && visit.pane->fault(*corpus) && another)
            visit.pane = kinds::searching(*indexes.begin());
        if (another)
            m_workspace->restore(m_session);
        m_workspace->setCorpus(m_corpus);
    }
    describeCorpus();
    if (corpus && another)
        m_workspace->showPane(m_session.visits.front().pane);
    if (std::optional<Place> place = std::exchange(m_awaitedPlace, {});
        place && corpus
        && QFileInfo(corpus->path()).fileName() == QFileInfo(std::exchange(place->corpusPath, {})).fileName())
        m_workspace->go(*place);
    m_saving.start();
}

void MainWindow::describeCorpus()
{
    m_upgrade->setVisible(m_corpus && !m_corpus->info().counted && corpus::canUpgrade(m_corpus->info()));
    if (m_corpus) {
        const corpus::Info &info = m_corpus->info();
        // Qt takes [*] in a title for a placeholder, unless it is doubled.
        const QString title =
            QString(info.about.title).replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"));
        setWindowTitle(QStringLiteral("%1 — Gramscope").arg(title));
        m_facts->setText(
            joinFacts({info.counted ? QString() : formatDocuments(info.documents), formatWords(info.words),
                       tr("%1 different").arg(formatCount(info.distinctWords))}));
        m_pages->setCurrentWidget(m_workspace);
    } else {
        setWindowTitle(QStringLiteral("Gramscope"));
        m_facts->clear();
        m_welcome->setRecent(m_session.visits);
        m_pages->setCurrentWidget(m_welcome);
    }
    Q_EMIT corpusChanged();
}

void MainWindow::changeSession(const std::function<void(Session &)> &change)
{
    const Theme theme = m_session.theme;
    change(m_session);
    if (m_session.theme != theme)
        applyTheme(m_session.theme);
    applyTextSize(m_session.textSize);
    m_welcome->setRecent(m_session.visits);
    m_saving.start();
}

void MainWindow::showLibrary()
{
    QStringList paths;
    for (const Visit &visit : m_session.visits)
        paths << visit.path;
    auto *library = new LibraryDialog(paths, this);
    connect(library, &LibraryDialog::openRequested, m_desk, &CorpusDesk::open);
    connect(library, &LibraryDialog::removed, this, [this](const QString &path) {
        if (m_corpus && m_corpus->path() == path)
            setCorpus(nullptr);
        changeSession([&](Session &session) {
            std::erase_if(session.visits, [&](const Visit &visit) { return visit.path == path; });
            session.marks.remove(path);
        });
    });
    connect(library, &LibraryDialog::renamed, this, [this](const QString &oldPath, const QString &newPath) {
        changeSession([&](Session &session) {
            session.marks.insert(newPath, session.marks.take(oldPath));
            for (Visit &visit : session.visits) {
                if (visit.path == oldPath) {
                    visit.path = newPath;
                    visit.title = QFileInfo(newPath).completeBaseName();
                }
            }
        });
        if (m_corpus && m_corpus->path() == oldPath)
            m_desk->open(newPath);
    });
    m_desk->run(library);
}

void MainWindow::whenFreeToLeave(const std::function<void()> &proceed)
{
    if (m_workspace->isWorking())
        confirmStop(this, tr("Stop tuning this corpus?"), tr("The corpus stays as it is."), tr("Stop"),
                    proceed);
    else
        proceed();
}

void MainWindow::announce(const QString &sentence)
{
    constexpr int milliseconds = 8000;
    statusBar()->showMessage(sentence, milliseconds);
}

void MainWindow::save()
{
    m_saving.stop();
    if (m_corpus)
        m_workspace->store(m_session);
    m_session.corpusOpen = m_corpus != nullptr;
    m_session.geometry = saveGeometry();
    m_file.save(m_session);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_closingAgreed && (m_desk->isWorking() || m_workspace->isWorking())) {
        event->ignore();
        confirmStop(this, tr("Stop the work that is running, and quit?"),
                    tr("What is not finished is discarded."), tr("Stop and Quit"), [this] {
                        m_closingAgreed = true;
                        close();
                    });
        return;
    }
    save();
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!localPaths(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_desk->openAny(localPaths(*event->mimeData()));
}

void MainWindow::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::BackButton)
        m_workspace->commands().back->trigger();
    else if (event->button() == Qt::ForwardButton)
        m_workspace->commands().forward->trigger();
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    if (m_corpus)
        m_saving.start();
}

} // namespace gramscope::ui
