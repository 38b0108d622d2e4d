#include "ui/shell/workspace.h"

#include "ui/common/icons.h"
#include "ui/common/tabstrip.h"
#include "ui/comparing/analysispage.h"
#include "ui/comparing/documentsview.h"
#include "ui/comparing/fieldchooser.h"
#include "ui/comparing/keywordsview.h"
#include "ui/comparing/scopebar.h"
#include "ui/models/typedtext.h"
#include "ui/panes/querybox.h"
#include "ui/panes/searchbar.h"
#include "ui/panes/searchpane.h"
#include "ui/tuning/insightpanel.h"
#include "ui/tuning/tuningpane.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>

namespace gramscope::ui {

namespace {

int tabOf(const query::Kind *kind)
{
    const std::vector<const query::Kind *> all = kinds::all();
    return int(std::ranges::find(all, kind) - all.begin());
}

} // namespace

Workspace::Workspace(QWidget *parent)
    : QWidget(parent)
    , m_topBar(new TopBar)
    , m_tabs(m_topBar->tabs())
    , m_pages(new QStackedWidget)
    , m_splitter(new QSplitter)
    , m_mainStack(new QStackedWidget)
    , m_paneStack(new QStackedWidget)
    , m_sideStack(new QStackedWidget)
    , m_reader(new Reader)
    , m_insight(new InsightPanel)
    , m_tuning(new TuningPane)
    , m_scope(new ScopeBar)
    , m_fields(new FieldChooser)
    , m_keywords(new AnalysisPage(new KeywordsView))
    , m_overview(new AnalysisPage(new DocumentsView, m_fields))
{
    for (const query::Kind *kind : kinds::all())
        addPane(kind);
    m_mainStack->addWidget(m_paneStack);
    addPage(m_keywords, "keywords", "keywords", tr("Keywords"));
    addPage(m_overview, "overview", "document", tr("Overview"));
    m_tabs->addTab(icon("tune"), tr("Tuning"));
    m_sideStack->addWidget(m_reader);
    m_sideStack->addWidget(m_insight);
    m_splitter->addWidget(m_mainStack);
    m_splitter->addWidget(m_sideStack);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setStretchFactor(0, 1);
    m_pages->addWidget(m_splitter);
    m_pages->addWidget(m_tuning);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_topBar);
    layout->addWidget(m_scope);
    layout->addWidget(m_pages, 1);

    connect(m_splitter, &QSplitter::splitterMoved, this, [this] {
        m_sideWidth = m_sideStack->width();
        Q_EMIT changed();
    });
    connect(m_reader, &Reader::searchRequested, this, [this](const query::Query &search) { go({search}); });
    connect(m_pages, &QStackedWidget::currentChanged, this, [this] { m_scope->setVisible(!isTuning()); });
    for (const ResultTable *table : tables())
        connect(table, &ResultTable::habitsChanged, this, &Workspace::changed);
    connect(this, &Workspace::changed, this, [this] {
        m_scope->setStopWordsVisible(currentPage() ? currentPage() == m_keywords
                                                   : currentPane()->place().heedsStopWords());
    });
    connectTopBar();
    connectScope();
    connectTuning();
    showTrail();
}

void Workspace::connectTopBar()
{
    connect(commands().back, &QAction::triggered, this, [this] { arriveAt(m_trail.back(here())); });
    connect(commands().forward, &QAction::triggered, this, [this] { arriveAt(m_trail.forward(here())); });
    connect(commands().reader, &QAction::triggered, this,
            [this](bool on) { showSide(on ? SidePanel::Reader : SidePanel::None); });
    connect(commands().insight, &QAction::triggered, this,
            [this](bool on) { showSide(on ? SidePanel::Insight : SidePanel::None); });
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        const bool byArrowKeys = m_tabs->hasFocus();
        if (tab < tabOfPage(m_keywords))
            showPane(kinds::all().at(std::size_t(tab)));
        else if (tab == m_tabs->count() - 1)
            showTuning();
        else
            showPage(tab == tabOfPage(m_keywords) ? m_keywords : m_overview);
        if (byArrowKeys)
            m_tabs->setFocus();
    });
}

void Workspace::addPane(const query::Kind *kind)
{
    SearchPane *pane = m_panes[kind] = new SearchPane(kind);
    m_paneStack->addWidget(pane);
    m_tabs->addTab(icon(kind->name()), kind->guide().title);

    connect(pane, &SearchPane::leaving, this, &Workspace::leave);
    connect(pane, &SearchPane::followed, this, &Workspace::go);
    connect(pane, &SearchPane::hitActivated, this, &Workspace::read);
    connect(pane, &SearchPane::announced, this, &Workspace::announced);
    connect(pane, &SearchPane::placeChanged, this, &Workspace::changed);
    connect(pane->searchBar(), &SearchBar::listsChanged, this, &Workspace::changed);
    connect(pane, &SearchPane::indexRequested, this,
            [this, kind] { Q_EMIT indexRequested(kind->traits().index); });
    connect(pane, &SearchPane::upgradeRequested, this, &Workspace::upgradeRequested);
    connect(pane, &SearchPane::typed, this, [this](const query::Query &search) {
        m_waitingTexts.clear();
        for (const query::Kind *other : kinds::all()) {
            if (const std::optional<QString> text = carriedText(search, other); text && other != search.kind)
                m_waitingTexts[other] = *text;
        }
        if (search.isBlank()) {
            m_insight->forgetLatest(search.kind);
            m_reader->follow({kinds::Substring->suggested()});
        }
    });
    connect(pane, &SearchPane::answered, this, [this, pane](const query::Query &search, double micros) {
        m_insight->addQuery(search, micros);
        followQuery(pane);
    });
    connect(pane, &SearchPane::shown, this, [this, pane](const query::Query &search) {
        m_insight->showQuery(search);
        followQuery(pane);
    });
    connect(pane, &SearchPane::hitSelected, this, [this, pane](const Match &hit) {
        if (m_side == SidePanel::Reader)
            m_reader->open({pane->place(), hit});
    });
}

void Workspace::followQuery(const SearchPane *pane)
{
    if (const Place place = pane->place(); m_side == SidePanel::Reader && !place.search.isBlank())
        m_reader->follow(place);
}

QMap<QString, ResultTable *> Workspace::tables() const
{
    QMap<QString, ResultTable *> named;
    for (const AnalysisPage *page : {m_keywords, m_overview})
        named[page->objectName()] = page->view()->table();
    for (const SearchPane *pane : m_panes) {
        for (int number = 0; const ResultView *view : pane->views())
            named[pane->objectName() + u'-' + QString::number(number++)] = view->table();
    }
    return named;
}

void Workspace::addPage(AnalysisPage *page, const char *name, const char *iconName, const QString &title)
{
    page->setObjectName(name);
    m_mainStack->addWidget(page);
    m_tabs->addTab(icon(iconName), title);
    const ResultView *view = page->view();
    connect(view, &ResultView::followed, this, &Workspace::go);
    connect(view, &ResultView::hitActivated, this, &Workspace::read);
    connect(view, &ResultView::announced, this, &Workspace::announced);
    connect(view, &ResultView::upgradeRequested, this, &Workspace::upgradeRequested);
    connect(view, &ResultView::typed, this, [this](const QString &text) {
        showPane(currentPane()->place().search.kind);
        currentPane()->searchBar()->box()->typeOver(text);
    });
    connect(view, &ResultView::overviewRequested, this, [this] { showPage(m_overview); });
    connect(view, &ResultView::hitSelected, this, [this](const Match &hit) {
        if (m_side == SidePanel::Reader)
            read(hit);
    });
}

void Workspace::connectScope()
{
    connect(m_scope, &ScopeBar::scopeChanged, this, [this] {
        for (SearchPane *pane : std::as_const(m_panes))
            pane->setScope(m_scope->scope());
        for (AnalysisPage *page : {m_keywords, m_overview})
            page->setScope(m_scope->scope());
        m_fields->setFilter(m_scope->filter());
        Q_EMIT changed();
    });
    connect(m_scope, &ScopeBar::leaving, this, &Workspace::leave);
    connect(m_scope, &ScopeBar::overviewRequested, this, [this] { showPage(m_overview); });
    connect(m_scope, &ScopeBar::corpusChanged, this, &Workspace::corpusChanged);
    connect(m_fields, &FieldChooser::filterEdited, m_scope, &ScopeBar::setFilter);
}

void Workspace::connectTuning()
{
    m_tuning->setHistory(
        [this](IndexKind kind) { return pane(kinds::searching(kind))->searchBar()->lists().history; });
    connect(m_tuning, &TuningPane::corpusChanged, this, &Workspace::corpusChanged);
    connect(m_insight, &InsightPanel::tuningRequested, this, &Workspace::showTuning);
    connect(m_insight, &InsightPanel::queryRequested, this,
            [this](const query::Query &query) { go({query}); });
    connect(m_insight, &InsightPanel::trialRequested, this,
            [this](IndexKind kind, const settings::Settings &settings) {
                showTuning();
                m_tuning->tryOut(kind, settings);
            });
}

void Workspace::setCorpus(const corpus::CorpusPtr &corpus)
{
    const bool hasText = corpus && !corpus->info().counted;
    m_scope->setCorpus(corpus);
    for (SearchPane *pane : std::as_const(m_panes))
        pane->setCorpus(corpus, m_scope->scope());
    m_keywords->setCorpus(corpus, m_scope->scope());
    m_overview->setCorpus(hasText ? corpus : nullptr, m_scope->scope());
    m_fields->setCorpus(hasText ? corpus : nullptr);
    {
        const QSignalBlocker blocker(m_tabs);
        m_tabs->setTabVisible(tabOfPage(m_overview), hasText);
    }
    m_reader->setCorpus(corpus);
    m_insight->setCorpus(corpus);
    m_tuning->setCorpus(corpus);

    // If it fails, so do the queries, and they say why.
    m_preloader.giveWay();
    if (corpus)
        m_preloader.run([corpus](jobs::Job &job) { corpus->expectManyQueries(job); }, [] {});
    else
        m_preloader.abandon();

    // Its documents may have other numbers now.
    m_trail = {};
    showTrail();
}

void Workspace::restore(const Session &session)
{
    const Visit &visit = session.visits.front();
    for (const query::Kind *kind : kinds::all()) {
        pane(kind)->searchBar()->setLists(
            {visit.histories[kind], session.savedQueries[kind], session.marks[visit.path][kind]});
        pane(kind)->setPlace(visit.places[kind]);
    }
    for (const auto &[name, table] : tables().asKeyValueRange())
        table->setHabits(session.columns[name]);
    m_waitingTexts.clear();
    m_scope->setFilter(visit.filter);
    m_scope->setStopWords(visit.stopWords);
    m_sideWidth = session.sideWidth;
    raisePane(visit.pane);
    showSide(session.sidePanel);
}

void Workspace::store(Session &session) const
{
    Visit &visit = session.visits.front();
    for (const query::Kind *kind : kinds::all()) {
        visit.places[kind] = pane(kind)->place().in({});
        visit.histories[kind] = pane(kind)->searchBar()->lists().history;
        session.savedQueries[kind] = pane(kind)->searchBar()->lists().saved;
        session.marks[visit.path][kind] = pane(kind)->searchBar()->lists().marks;
    }
    for (const auto &[name, table] : tables().asKeyValueRange())
        session.columns[name] = table->habits();
    visit.pane = kinds::all().at(std::size_t(m_paneStack->currentIndex()));
    visit.filter = m_scope->filter();
    visit.stopWords = m_scope->scope().stopWords;
    session.sidePanel = m_side;
    session.sideWidth = m_sideWidth;
}

SearchPane *Workspace::currentPane() const
{
    return static_cast<SearchPane *>(m_paneStack->currentWidget());
}

AnalysisPage *Workspace::currentPage() const
{
    return qobject_cast<AnalysisPage *>(m_mainStack->currentWidget());
}

ResultView *Workspace::currentView() const
{
    return currentPage() ? currentPage()->view() : currentPane()->currentView();
}

QAction *Workspace::exportAction() const
{
    return currentPage() ? currentPage()->exportAction() : currentPane()->exportAction();
}

int Workspace::tabOfPage(const AnalysisPage *page) const
{
    return int(m_panes.size()) + m_mainStack->indexOf(page) - 1;
}

bool Workspace::isTuning() const
{
    return m_pages->currentWidget() == m_tuning;
}

bool Workspace::isWorking() const
{
    return m_tuning->isBusy();
}

void Workspace::showPane(const query::Kind *kind)
{
    if (pane(kind) != currentPane() || currentPage())
        leave();
    if (m_waitingTexts.contains(kind))
        pane(kind)->takeText(m_waitingTexts.take(kind));
    raisePane(kind);
    currentPane()->searchBar()->box()->setFocus();
    currentPane()->searchBar()->box()->selectAll();
}

void Workspace::showPage(AnalysisPage *page)
{
    if (page != currentPage())
        leave();
    raisePage(page);
    page->view()->table()->setFocus();
}

void Workspace::raisePage(AnalysisPage *page)
{
    const QSignalBlocker blocker(m_tabs);
    m_tabs->setCurrentIndex(tabOfPage(page));
    m_mainStack->setCurrentWidget(page);
    m_pages->setCurrentWidget(m_splitter);
    showSide(m_side);
}

void Workspace::showTuning()
{
    const QSignalBlocker blocker(m_tabs);
    m_tabs->setTabVisible(m_tabs->count() - 1, true);
    m_tabs->setCurrentIndex(m_tabs->count() - 1);
    m_pages->setCurrentWidget(m_tuning);
    showSide(m_side);
}

void Workspace::raisePane(const query::Kind *kind)
{
    const QSignalBlocker blocker(m_tabs);
    m_tabs->setCurrentIndex(tabOf(kind));
    if (pane(kind) != currentPane())
        m_insight->showLatest(kind);
    m_paneStack->setCurrentWidget(pane(kind));
    m_mainStack->setCurrentWidget(m_paneStack);
    m_pages->setCurrentWidget(m_splitter);
    showSide(m_side);
}

void Workspace::showSide(SidePanel side)
{
    m_side = side;
    commands().reader->setChecked(side == SidePanel::Reader);
    commands().insight->setChecked(side == SidePanel::Insight);
    m_sideStack->setCurrentIndex(side == SidePanel::Insight ? 1 : 0);
    // The charts are of queries, which a page does not have.
    m_sideStack->setVisible(side == SidePanel::Reader || (side == SidePanel::Insight && !currentPage()));
    commands().insight->setVisible(!currentPage() && !isTuning());
    commands().reader->setVisible(!isTuning());
    // Few people tune, so its tab is there only for those who do.
    const QSignalBlocker blocker(m_tabs);
    if (const int tuning = m_tabs->count() - 1; m_tabs->isTabVisible(tuning) && !isTuning() && !isWorking())
        m_tabs->setTabVisible(tuning, false);
    shareWidth();
    Q_EMIT changed();
}

void Workspace::shareWidth()
{
    m_topBar->fit();
    const int side = std::min(m_sideWidth, width() * (m_side == SidePanel::Reader ? 60 : 35) / 100);
    m_splitter->setSizes({std::max(1, width() - m_splitter->handleWidth() - side), side});
}

void Workspace::resizeEvent(QResizeEvent *)
{
    shareWidth();
}

void Workspace::go(const Place &place)
{
    if (!place.corpusPath.isEmpty()) {
        Q_EMIT corpusRequested(place);
        return;
    }
    leave();
    m_waitingTexts.clear();
    if (place.filter)
        m_scope->setFilter(*place.filter);
    pane(place.search.kind)->setPlace(place);
    raisePane(place.search.kind);
    currentPane()->takeFocus();
}

void Workspace::read(const Match &hit)
{
    if (m_side != SidePanel::Reader)
        leave();
    showSide(SidePanel::Reader);
    m_reader->open({currentPage() ? Place{kinds::Substring->suggested()} : currentPane()->place(), hit});
}

Workspace::Stop Workspace::here() const
{
    return {(currentPage() ? currentPage()->place() : currentPane()->place()).in({}),
            m_side == SidePanel::Reader ? m_reader->reading() : std::nullopt, m_side, currentPage(),
            m_scope->filter()};
}

void Workspace::leave()
{
    m_trail.leave(here());
    showTrail();
}

void Workspace::arriveAt(const Stop &stop)
{
    m_waitingTexts.clear();
    m_scope->setFilter(stop.filter);
    if (stop.page) {
        raisePage(stop.page);
        stop.page->setPlace(stop.place);
        stop.page->view()->table()->setFocus();
    } else {
        raisePane(stop.place.search.kind);
        currentPane()->setPlace(stop.place);
        currentPane()->takeFocus();
    }
    if (stop.side == SidePanel::Reader || m_side == SidePanel::Reader)
        showSide(stop.side);
    if (stop.reading)
        m_reader->open(*stop.reading);
    showTrail();
}

void Workspace::showTrail()
{
    commands().back->setEnabled(m_trail.canGoBack());
    commands().forward->setEnabled(m_trail.canGoForward());
}

void Workspace::cycleFocus()
{
    const QList<QWidget *> ring{currentPane()->searchBar()->box(), m_fields, currentView()->table(), m_reader,
                                m_tabs};
    const qsizetype present = std::ranges::find_if(ring, &QWidget::hasFocus) - ring.begin();
    for (qsizetype step = 1; step <= ring.size(); ++step) {
        QWidget *next = ring[(std::min(present, ring.size() - 1) + step) % ring.size()];
        if (next->isVisible() && next->isEnabled())
            return next->setFocus();
    }
}

} // namespace gramscope::ui
