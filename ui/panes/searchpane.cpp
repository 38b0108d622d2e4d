#include "ui/panes/searchpane.h"

#include "engine/core/qstrings.h"
#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/common/tabstrip.h"
#include "ui/models/listing.h"
#include "ui/models/typedtext.h"
#include "ui/panes/querybox.h"
#include "ui/panes/searchbar.h"
#include "ui/panes/statusline.h"
#include "ui/panes/syntaxcard.h"
#include "ui/views/collocatesview.h"
#include "ui/views/columnmenu.h"
#include "ui/views/concordanceview.h"
#include "ui/views/dispersionview.h"
#include "ui/views/frequencyview.h"
#include "ui/views/listview.h"
#include "ui/views/notice.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QStackedWidget>
#include <QToolButton>

namespace gramscope::ui {

using namespace std::chrono_literals;

SearchPane::SearchPane(const query::Kind *kind, QWidget *parent)
    : QWidget(parent)
    , m_place{kind->suggested()}
    , m_listing(listingOf(kind))
    , m_results(new QWidget)
    , m_tabs(new TabStrip)
    , m_export(new QAction(icon("export"), tr("Export…"), this))
    , m_columns(ColumnMenu::makeButton())
    , m_stack(new QStackedWidget)
    , m_views{new ListView, new ConcordanceView, new CollocatesView, new DispersionView, new FrequencyView}
    , m_notice(new Notice)
{
    setObjectName(kind->name());
    m_bar = new SearchBar(kind);
    m_card = new SyntaxCard(kind);
    m_notice->setObjectName("indexFault");
    m_export->setObjectName("export");

    auto *results = new QVBoxLayout(m_results);
    results->setContentsMargins({});
    results->addLayout(makeViewBar());
    results->addWidget(m_stack, 1);
    for (ResultView *view : m_views) {
        m_stack->addWidget(view);
        connectView(view);
    }

    auto *body = new QHBoxLayout;
    body->addWidget(m_results, 1);
    body->addWidget(m_notice, 1);
    body->addWidget(m_card);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 12, 4);
    layout->setSpacing(2);
    body->setSpacing(10);
    layout->addWidget(m_bar);
    layout->addLayout(body, 1);

    m_settling.setSingleShot(true);
    m_settling.setInterval(2s);
    connect(&m_settling, &QTimer::timeout, this, &SearchPane::settle);
    connect(m_export, &QAction::triggered, this, &SearchPane::exportRows);
    connect(m_card, &SyntaxCard::examplePicked, this, &SearchPane::pickQuery);
    connect(m_bar, &SearchBar::queryPicked, this, &SearchPane::pickQuery);
    connect(m_bar, &SearchBar::edited, this, &SearchPane::editSearch);
    connect(m_bar, &SearchBar::marksChanged, this, &SearchPane::refresh);
    connect(concordance(), &ConcordanceView::marksEdited, m_bar, &SearchBar::setMarks);
    connect(m_bar->examplesAction(), &QAction::triggered, this, [this](bool wanted) {
        m_examplesWanted = wanted;
        refresh();
    });
    connect(m_bar->box(), &QLineEdit::returnPressed, this, [this] {
        settle();
        refresh();
    });
    connect(m_bar->box(), &QueryBox::downPressed, this, [this] {
        settle();
        if (m_results->isVisible())
            currentView()->enter();
    });
    setPlace(m_place);
}

QLayout *SearchPane::makeViewBar()
{
    m_tabs->setObjectName("views");
    m_tabs->setAccessibleName(tr("View"));
    for (const QString &title : {m_listing ? m_listing->title : QString(), tr("Concordance"),
                                 tr("Collocates"), tr("Dispersion"), tr("Frequency")})
        m_tabs->addTab(title);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) { switchTo(ViewKind(index)); });

    auto *layout = new QHBoxLayout;
    layout->addWidget(m_tabs);
    const auto addChip = [&](const char *name, void (*widen)(Place &)) {
        auto *chip = new QToolButton;
        chip->setObjectName(name);
        chip->setIcon(icon("close"));
        chip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        chip->setToolTip(tr("Show all hits of the query again"));
        chip->setMinimumWidth(chip->sizeHint().height());
        connect(chip, &QToolButton::clicked, this, [this, widen] {
            Place wider = m_place;
            widen(wider);
            Q_EMIT followed(wider);
        });
        layout->addWidget(chip);
        return chip;
    };
    m_focusChip = addChip("focus", [](Place &place) { place.focus.clear(); });
    m_nearChip = addChip("near", [](Place &place) { place.arrangement.near = {}; });
    layout->addStretch(1);
    layout->addWidget(m_columns);
    connect(m_columns, &QToolButton::clicked, this, [this] {
        currentView()->showColumnMenu(m_columns->mapToGlobal(m_columns->rect().bottomLeft()));
    });
    layout->addWidget(flatButton(m_export));
    return layout;
}

ConcordanceView *SearchPane::concordance() const
{
    return static_cast<ConcordanceView *>(m_views[std::size_t(ViewKind::Concordance)]);
}

void SearchPane::connectView(ResultView *view)
{
    m_bar->statusLine()->watch(view->runner());
    connect(view, &ResultView::statusChanged, this, &SearchPane::showStatus);
    connect(view, &ResultView::edited, this, &SearchPane::setPlace);
    connect(view, &ResultView::followed, this, &SearchPane::followed);
    connect(view, &ResultView::hitActivated, this, &SearchPane::hitActivated);
    connect(view, &ResultView::hitSelected, this, &SearchPane::hitSelected);
    connect(view, &ResultView::upgradeRequested, this, &SearchPane::upgradeRequested);
    connect(view, &ResultView::announced, this, &SearchPane::announced);
    connect(view, &ResultView::typed, this, [this](const QString &text) {
        m_bar->box()->setFocus();
        m_bar->box()->typeOver(text);
    });
    connect(view, &ResultView::answered, this, [this, view](double micros) {
        // A concordance counts only where it is the first answer.
        if (view == m_views[0] || !m_listing || (m_place.viewFollowsText && m_place.focus.isEmpty()))
            Q_EMIT answered(m_place.asked(), micros);
    });
    connect(view, &ResultView::statusChanged, this, [this, view] {
        if (view != m_views[0] && view == currentView() && !view->status().summary.isEmpty())
            Q_EMIT shown(m_place.asked());
    });
}

void SearchPane::setCorpus(const corpus::CorpusPtr &corpus, const Scope &scope)
{
    m_corpus = corpus;
    m_scope = scope;
    m_bar->setCorpus(corpus);
    m_card->setCorpus(corpus);
    for (ResultView *view : m_views)
        view->clear();
    setPlace(m_place);
}

void SearchPane::setScope(const Scope &scope)
{
    m_scope = scope;
    setPlace(m_place);
}

Place SearchPane::place() const
{
    Place place = m_place;
    place.row = currentView()->table()->selectedNumber();
    return place;
}

void SearchPane::setPlace(const Place &place)
{
    // A query that a link was followed from is worth remembering, however briefly it stood.
    if (place.view != m_place.view)
        settle();
    if (place.search.isBlank() != m_place.search.isBlank())
        m_examplesWanted.reset();
    m_place = place.in(m_scope);
    if (!offers(m_place.view))
        m_place.view = m_listing ? ViewKind::List : ViewKind::Concordance;
    if (m_corpus && !m_place.search.kind->canMatchCase(m_corpus->info()))
        m_place.search.matchCase = false;
    const auto namesOrder = listingOf(m_place.search.kind).value_or(Listing()).namesOrder;
    m_bar->showSearch(m_place.search,
                      m_place.view == ViewKind::List && (!namesOrder || namesOrder(m_place.table().order)));
    refresh();
    m_place.row.reset();
    Q_EMIT placeChanged();
}

bool SearchPane::offers(ViewKind view) const
{
    if (view == ViewKind::List)
        return m_listing.has_value();
    return !m_corpus || !m_corpus->info().counted;
}

void SearchPane::switchTo(ViewKind view)
{
    if (view == m_place.view || !offers(view))
        return;
    Place next = m_place;
    next.view = view;
    next.viewFollowsText = false;
    next.arrangement.near = {};
    if (m_place.view == ViewKind::List) {
        const ResultRow *selected = currentView()->table()->selectedRow();
        next.focus = selected ? selected->words : QStringList();
    }
    Q_EMIT leaving();
    setPlace(next);
}

void SearchPane::takeText(const QString &text)
{
    query::Query search = m_place.search;
    search.text = text.toStdString();
    search.of.clear();
    setPlace(withSearch(search));
}

void SearchPane::takeFocus()
{
    if (currentView()->table()->isVisible() && !m_place.search.isBlank())
        currentView()->table()->setFocus();
    else
        m_bar->box()->setFocus();
}

std::optional<Error> SearchPane::fault() const
{
    return m_corpus ? m_place.search.kind->fault(*m_corpus) : std::nullopt;
}

void SearchPane::refresh()
{
    const std::optional<Error> unusable = fault();
    const bool searching = m_corpus && !unusable && !m_place.asked().isBlank();
    if (unusable)
        showFault(*unusable);
    m_bar->setEnabled(!unusable);
    m_notice->setVisible(unusable.has_value());
    m_results->setVisible(searching);
    showExamples();
    showViewBar();

    m_stack->setCurrentWidget(currentView());
    for (ResultView *view : m_views) {
        if (!searching)
            view->clear();
        else if (view != currentView() || !isVisible())
            view->suspend();
    }
    concordance()->setMarks(m_bar->marks());
    if (searching && isVisible())
        currentView()->present(m_corpus, m_place);
    showStatus();
}

void SearchPane::showExamples()
{
    constexpr int CharactersForBoth = 125;
    const bool searching = !m_results->isHidden();
    const bool hasRoom = width() >= CharactersForBoth * fontMetrics().averageCharWidth();
    const bool examples =
        !searching
        || m_examplesWanted.value_or(hasRoom && m_place.search.isBlank() && m_place.view == ViewKind::List);
    m_card->setVisible(examples && m_notice->isHidden());
    m_bar->examplesAction()->setChecked(examples);
    m_bar->examplesAction()->setEnabled(searching);
}

void SearchPane::showViewBar()
{
    const QSignalBlocker blocker(m_tabs);
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        if (m_tabs->isTabVisible(tab) != offers(ViewKind(tab)))
            m_tabs->setTabVisible(tab, offers(ViewKind(tab)));
    }
    m_tabs->setCurrentIndex(int(m_place.view));

    const QString near = QString::fromStdString(m_place.arrangement.near.word);
    m_focusChip->setText(plainMenuText(tr("Only “%1”").arg(joinWords(m_place.focus))));
    m_focusChip->setVisible(m_place.view != ViewKind::List && !m_place.focus.isEmpty());
    m_nearChip->setText(plainMenuText(tr("Near “%1”").arg(near)));
    m_nearChip->setVisible(m_place.view == ViewKind::Concordance && !near.isEmpty());
}

void SearchPane::showFault(const Error &fault)
{
    m_notice->setText(tr("This pane cannot search the corpus"), fault.message());
    if (fault.needsUpgrade())
        m_notice->offer(tr("Upgrade the corpus"), [this] { Q_EMIT upgradeRequested(); });
    else if (corpus::canRebuild(m_corpus->info(), m_place.search.kind->traits().index))
        m_notice->offer(tr("Build the index"), [this] { Q_EMIT indexRequested(); });
}

void SearchPane::showStatus()
{
    const ResultView::Status &status = currentView()->status();
    m_bar->statusLine()->showStatus(status);
    m_bar->box()->markFault(status.malformed ? status.malformed->position() : std::nullopt);
    m_export->setEnabled(currentView()->hasAnswer());
    m_columns->setEnabled(currentView()->hasAnswer());
}

Place SearchPane::withSearch(const query::Query &search) const
{
    Place next = m_place;
    next.search = search;
    if (search.choice("sort") != m_place.search.choice("sort"))
        next.tables[std::size_t(ViewKind::List)].order = {};
    if (search.text == m_place.search.text && search.of == m_place.search.of)
        return next;
    if (next.viewFollowsText)
        next.view = search.kind->traits().mostWords == 1 && isPlainWords(toQString(search.text))
                        ? ViewKind::Concordance
                        : ViewKind::List;
    else if (!next.focus.isEmpty())
        next.view = ViewKind::List;
    next.focus.clear();
    next.arrangement.near = {};
    next.marked = {};
    return next;
}

void SearchPane::editSearch(const query::Query &search)
{
    if (search.text != m_place.search.text || search.of != m_place.search.of) {
        if (m_settled)
            Q_EMIT leaving();
        Q_EMIT typed(search);
    }
    setPlace(withSearch(search));
    m_settled = false;
    m_settling.start();
}

void SearchPane::pickQuery(const QString &query)
{
    settle();
    query::Query search = m_place.search;
    search.text = query.toStdString();
    editSearch(search);
    settle();
    m_bar->box()->setFocus();
}

void SearchPane::settle()
{
    m_settling.stop();
    if (!std::exchange(m_settled, true) && !currentView()->status().malformed)
        m_bar->rememberQuery();
}

void SearchPane::exportRows()
{
    const QString subject = m_place.focus.isEmpty() || m_place.view == ViewKind::List
                                ? toQString(m_place.search.text)
                                : joinWords(m_place.focus);
    currentView()->exportRows(subject);
}

void SearchPane::resizeEvent(QResizeEvent *)
{
    showExamples();
}

void SearchPane::showEvent(QShowEvent *)
{
    refresh();
}

void SearchPane::hideEvent(QHideEvent *event)
{
    // A sort goes on while the window is minimised.
    if (event->spontaneous())
        return;
    settle();
    currentView()->suspend();
}

} // namespace gramscope::ui
