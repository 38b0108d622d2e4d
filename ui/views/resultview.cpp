#include "ui/views/resultview.h"

#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/views/advice.h"
#include "ui/views/citation.h"
#include "ui/views/columnmenu.h"
#include "ui/views/exportdialog.h"
#include "ui/views/notice.h"
#include "ui/views/rowcopier.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QSplitter>
#include <QStackedWidget>

namespace gramscope::ui {

using namespace std::chrono_literals;

ResultView::ResultView(const QString &title, QWidget *parent)
    : QWidget(parent)
    , m_splitter(new QSplitter(Qt::Vertical))
    , m_stack(new QStackedWidget)
    , m_table(new ResultTable)
    , m_notice(new Notice)
    , m_links(new LinkBar)
    , m_copier(new RowCopier(m_table))
{
    m_table->setAccessibleName(title);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    auto *frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    auto *framed = new QHBoxLayout(frame);
    framed->setContentsMargins({});
    framed->setSpacing(0);
    framed->addWidget(m_table);
    framed->addWidget(m_table->scroller());
    m_stack->addWidget(frame);
    m_stack->addWidget(m_notice);
    connect(m_stack, &QStackedWidget::currentChanged, m_links,
            [this](int page) { m_links->setVisible(page == 0); });

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    m_splitter->addWidget(m_stack);
    m_splitter->setChildrenCollapsible(false);
    layout->addWidget(m_splitter, 1);
    layout->addWidget(m_links);

    // Rows of an earlier search stay for a moment, so that typing does not flicker.
    m_dimming.setSingleShot(true);
    m_dimming.setInterval(300ms);
    connect(&m_dimming, &QTimer::timeout, this, [this] { m_table->viewport()->setEnabled(false); });

    // Whatever makes a glimpse fail, the search itself will report.
    m_patience.setSingleShot(true);
    m_patience.setTimerType(Qt::PreciseTimer);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_glimpser.run(std::exchange(m_glimpse, {}),
                       [this](Result glimpse) { showGlimpse(std::move(glimpse)); });
    });

    connect(m_table, &ResultTable::selectedRowChanged, this, &ResultView::showSelectedRow);
    connect(m_copier, &RowCopier::announced, this, &ResultView::announced);
    connect(m_table, &ResultTable::hitActivated, this, &ResultView::hitActivated);
    connect(m_table, &QWidget::customContextMenuRequested, this, &ResultView::showMenu);
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex &index) {
        m_table->selectNumber(m_table->rows()->base() + std::uint64_t(index.row()));
        m_links->showRow(m_table->selectedRow(), m_corpus.get());
        if (const QList<QAction *> links = m_links->links(); !links.isEmpty())
            links.front()->trigger();
    });
    QHeaderView *titles = m_table->horizontalHeader();
    titles->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(titles, &QWidget::customContextMenuRequested, this,
            [this, titles](QPoint point) { showColumnMenu(titles->mapToGlobal(point)); });
    connect(titles, &QHeaderView::sectionClicked, this, [this](int number) {
        if (const ResultColumn &column = m_table->rows()->columns().at(std::size_t(number)); column.canSort())
            sortBy(QString(column.key));
    });
    connect(m_table, &ResultTable::keyTyped, this, &ResultView::takeKey);
    connect(m_links, &LinkBar::followed, this, &ResultView::follow);
    connect(m_table->rows(), &PagedModel::failed, this, &ResultView::showFailure);
    connect(&m_runner, &jobs::Runner::failed, this, &ResultView::showFailure);
}

void ResultView::addControls(QWidget *controls)
{
    static_cast<QVBoxLayout *>(layout())->insertWidget(0, controls);
    m_controls << controls->findChildren<QWidget *>();
    QWidget *previous = nullptr;
    for (QWidget *control : QList{controls} + controls->findChildren<QWidget *>() + QList<QWidget *>{m_table}
                                + m_links->findChildren<QWidget *>()) {
        if (control->focusPolicy() & Qt::TabFocus && !control->focusProxy()
            && control->window() == window()) {
            if (previous)
                setTabOrder(previous, control);
            previous = control;
        }
    }
}

void ResultView::addFigure(QWidget *figure)
{
    m_splitter->insertWidget(0, figure);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setStretchFactor(1, 1);
}

Notice &ResultView::showNotice(const QString &title, const QString &explanation)
{
    m_runner.abandon();
    dropSideWork();
    m_dimming.stop();
    m_status = {};
    m_plainIsCurrent = false;
    m_notice->setText(title, explanation);
    m_stack->setCurrentWidget(m_notice);
    Q_EMIT statusChanged();
    return *m_notice;
}

bool ResultView::answers(const Place &other) const
{
    return other.search == m_place.search && other.focus == m_place.focus;
}

void ResultView::present(const corpus::CorpusPtr &corpus, const Place &place)
{
    if (corpus != m_corpus)
        clear();
    const bool upToDate = m_upToDate && answers(place);
    const bool isRearranged = place.table() != m_place.table();
    m_corpus = corpus;
    m_place = place;
    m_upToDate = true;
    showControls(place);
    if (!upToDate) {
        const std::optional<Place> shown = std::exchange(m_shown, std::nullopt);
        m_plainIsCurrent = false;
        m_dimming.start();
        dropSideWork();
        search(m_preview ? std::nullopt : shown);
    } else if (isRearranged && m_plainIsCurrent) {
        m_runner.abandon();
        showResult(Result(m_plain));
    } else if (place.row && place.row != m_table->selectedNumber()) {
        m_table->selectNumber(*place.row);
    }
}

void ResultView::suspend()
{
    if (m_runner.isRunning() || m_adviser.isRunning() || m_preview)
        m_upToDate = false;
    m_runner.abandon();
    dropSideWork();
}

void ResultView::clear()
{
    m_runner.abandon();
    dropSideWork();
    m_dimming.stop();
    m_upToDate = false;
    m_shown.reset();
    m_status = {};
    m_plain = {};
    m_plainIsCurrent = false;
    m_table->setResult({});
    m_stack->setCurrentIndex(0);
    m_corpus.reset();
}

bool ResultView::hasAnswer() const
{
    return m_shown && !m_preview && m_table->rows()->total() > 0;
}

void ResultView::enter()
{
    if (m_stack->currentWidget() == m_notice)
        return;
    m_table->setFocus();
    if (!m_table->selectedNumber())
        m_table->selectNumber(0);
}

void ResultView::edit(const std::function<void(Place &)> &change)
{
    Place changed = m_place;
    changed.row.reset();
    change(changed);
    Q_EMIT edited(changed);
}

void ResultView::glimpseMeanwhile(std::function<Result(jobs::Job &)> work, std::chrono::milliseconds patience)
{
    if (m_place.table() != TableChoice())
        return;
    m_glimpse = std::move(work);
    m_patience.start(patience);
}

void ResultView::showGlimpse(Result glimpse)
{
    if (glimpse.firstPage.empty())
        return;
    glimpse.preview = true;
    showResult(glimpse);
    m_glimpsed = !glimpse.source->hasGaps();
}

void ResultView::dropSideWork()
{
    m_patience.stop();
    m_glimpse = {};
    m_glimpser.abandon();
    m_adviser.abandon();
    m_glimpsed = false;
}

void ResultView::keepPlain(const Result &result)
{
    m_plain = result;
    m_plain.fromIndex = false;
    m_plainIsCurrent = true;
}

void ResultView::showResult(const Result &result)
{
    if (result.preview)
        return display(result);
    keepPlain(result);
    if (!needsArranging(*result.source, m_place.table()))
        return display(result);
    dropSideWork();
    m_runner.run([result, corpus = m_corpus,
                  choice = m_place.table()](jobs::Job &job) { return arrange(result, corpus, choice, job); },
                 [this](const Result &arranged) { display(arranged); });
}

void ResultView::display(const Result &result)
{
    if (m_glimpsed)
        m_table->extendTo(result);
    else
        m_table->setResult(result);
    dropSideWork();
    m_status.micros = result.micros;
    settle(result);
    if (result.fromIndex && result.micros)
        Q_EMIT answered(*result.micros);
}

void ResultView::extendResult(const Result &result)
{
    Result timed = result;
    timed.micros = m_status.micros;
    if (m_place.table() != TableChoice())
        return showResult(timed);
    keepPlain(timed);
    m_table->extendTo(result);
    settle(result);
}

void ResultView::sortBy(const QString &column)
{
    if (!m_table->rows()->source())
        return;
    const std::vector<ResultColumn> &columns = m_table->rows()->columns();
    const auto found = std::ranges::find(columns, column, &ResultColumn::key);
    const RowOrder present = m_table->rows()->source()->order();
    // Figures begin with the largest.
    const bool isFalling =
        !column.isEmpty()
        && (present.column == column ? !present.isFalling : found != columns.end() && !found->isText());
    edit([&](Place &place) { applyOrder(place, {column, isFalling}); });
}

void ResultView::takeKey(int key, const QString &text)
{
    if (key != Qt::Key_Delete && !text.trimmed().isEmpty())
        Q_EMIT typed(text);
}

void ResultView::showColumnMenu(QPoint point)
{
    auto *menu = new ColumnMenu(m_table, m_corpus, m_place.table().fields, point);
    connect(menu, &ColumnMenu::sortRequested, this, &ResultView::sortBy);
    connect(menu, &ColumnMenu::fieldsChosen, this, [this](const QStringList &fields) {
        edit([&](Place &place) { place.table().fields = fields; });
    });
}

void ResultView::exportRows(const QString &subject)
{
    const QString title = m_table->accessibleName();
    exportWithDialog(this,
                     {m_table->rows()->source(), m_table->unwantedColumns(), subject + u' ' + title,
                      citationOf(*m_corpus, m_place, title, m_controls)},
                     [this](const QString &sentence) { Q_EMIT announced(sentence); });
}

void ResultView::settle(const Result &result)
{
    m_dimming.stop();
    m_table->viewport()->setEnabled(true);
    m_shown = m_place;
    m_preview = result.preview;
    m_status.summary = result.source->summary();
    m_status.reading = result.source->reading();
    m_status.malformed.reset();
    if (result.source->size() == 0)
        advise(*m_notice);
    m_stack->setCurrentIndex(result.source->size() == 0 ? 1 : 0);
    if (m_place.row && !m_table->selectedNumber())
        m_table->selectNumber(*m_place.row);
    Q_EMIT statusChanged();
}

void ResultView::advise(Notice &notice)
{
    const bool narrowed = m_table->rows()->source()->isNarrowed();
    notice.setText(tr("Nothing found"), reasonsForNothing(m_place, narrowed).join(u'\n'));
    m_adviser.run([place = m_place, corpus = m_corpus,
                   narrowed](jobs::Job &job) { return suggestionsFor(place, corpus, narrowed, job); },
                  [this](const std::vector<Suggestion> &suggestions) {
                      for (const Suggestion &each : suggestions)
                          m_notice->offer(tr("%1: %2 found").arg(each.label, formatCount(each.total)),
                                          [this, place = each.place] { Q_EMIT followed(place); });
                  });
}

void ResultView::showFailure(const Error &error)
{
    m_dimming.stop();
    dropSideWork();
    m_shown.reset();
    m_status = {};
    m_table->viewport()->setEnabled(false);
    if (error.kind() == Error::Kind::Query) {
        m_status.malformed = error;
        m_stack->setCurrentIndex(0);
    } else {
        m_upToDate = false;
        if (error.kind() == Error::Kind::Cancelled)
            m_notice->setText(tr("Cancelled"), {});
        else
            m_notice->setText(tr("The search failed"), error.message());
        if (error.needsUpgrade())
            m_notice->offer(tr("Upgrade the corpus"), [this] { Q_EMIT upgradeRequested(); });
        else
            m_notice->offer(tr("Try again"), [this] { Q_EMIT edited(m_place); });
        if (!m_place.table().order.column.isEmpty())
            m_notice->offer(tr("Leave the rows unsorted"),
                            [this] { edit([](Place &place) { place.table().order = {}; }); });
        m_stack->setCurrentWidget(m_notice);
    }
    Q_EMIT statusChanged();
}

void ResultView::showSelectedRow()
{
    const ResultRow *row = m_table->selectedRow();
    m_links->showRow(row, m_corpus.get());
    if (row && row->hit && m_table->hasFocus() && !row->cells.back().strip)
        Q_EMIT hitSelected(*row->hit);
}

Place ResultView::placeOf(const QStringList &words, ViewKind view) const
{
    return {literalSearch(kinds::Lexicon, words.join(u' ')), view};
}

void ResultView::follow(Link link)
{
    const ResultRow *selected = m_table->selectedRow();
    if (!selected || !m_shown)
        return;
    const ResultRow row = *selected;
    switch (link) {
    case Link::Read:
        Q_EMIT hitActivated(row.hit.value_or(Match()));
        break;
    case Link::Concordance:
        Q_EMIT followed(row.lines ? *row.lines : placeOf(row.words, ViewKind::Concordance));
        break;
    case Link::OtherSide:
        if (row.otherLines)
            Q_EMIT followed(*row.otherLines);
        break;
    case Link::Collocates:
        Q_EMIT followed(placeOf(row.words, ViewKind::Collocates));
        break;
    case Link::Dispersion:
        Q_EMIT followed(placeOf(row.words, ViewKind::Dispersion));
        break;
    case Link::Ngrams:
        Q_EMIT followed({ngramsAround(row.words)});
        break;
    }
}

void ResultView::showMenu(const QPoint &point)
{
    if (!m_table->selectedNumber())
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(m_links->links());
    menu->addSeparator();
    extendMenu(*menu);
    menu->addAction(icon("copy"), tr("&Copy"), m_copier, &RowCopier::copy);
    menu->popup(m_table->viewport()->mapToGlobal(point));
}

} // namespace gramscope::ui
