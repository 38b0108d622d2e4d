#include "ui/table/resulttable.h"

#include "ui/table/celldelegate.h"
#include "ui/table/flatheader.h"
#include "ui/table/glosslayout.h"
#include "ui/table/rowscroller.h"
#include "ui/table/stripplot.h"

#include <QAbstractButton>
#include <QApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace gramscope::ui {

namespace {

using ColumnStyle = ResultColumn::Style;

/// Such columns share the width that the others leave.
bool stretches(ColumnStyle style)
{
    using enum ResultColumn::Style;
    return style == Before || style == After || style == Snippet || style == Strip || style == Bar;
}

} // namespace

ResultTable::ResultTable(QWidget *parent)
    : QTableView(parent)
    , m_model(new PagedModel(this))
{
    setHorizontalHeader(new FlatHeader(Qt::Horizontal, this));
    setVerticalHeader(new FlatHeader(Qt::Vertical, this));
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setModel(m_model);
    setItemDelegate(new CellDelegate(m_model, this));
    m_scroller = new RowScroller(this, m_model);

    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setFrameShape(NoFrame);
    setCornerButtonEnabled(false);
    for (QAbstractButton *corner : findChildren<QAbstractButton *>(Qt::FindDirectChildrenOnly))
        corner->setFixedSize(0, 0);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    // A title is for sorting, and does not select its column.
    disconnect(horizontalHeader(), &QHeaderView::sectionPressed, this, nullptr);
    disconnect(horizontalHeader(), &QHeaderView::sectionEntered, this, nullptr);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column) {
        if (!m_sizing && horizontalHeader()->underMouse() && QApplication::mouseButtons() != Qt::NoButton)
            m_sizedByUser.insert(column);
    });
    connect(m_model, &PagedModel::fetched, this, [this](const ResultRows &rows) {
        measure(rows);
        if (m_awaitsSelectedRow && selectedRow()) {
            m_awaitsSelectedRow = false;
            Q_EMIT selectedRowChanged();
        }
    });
}

QScrollBar *ResultTable::scroller() const
{
    return m_scroller;
}

void ResultTable::setResult(Result result)
{
    const ResultRows firstPage = result.firstPage;
    m_contentWidths.clear(); // Qt may resize the table in the midst of the reset.
    m_model->setResult(std::move(result));
    if (hasColumn(ColumnStyle::Match) && !firstPage.empty()) {
        const bool mostlyRightToLeft =
            2 * std::ranges::count(firstPage, true, &ResultRow::rightToLeft) > std::ssize(firstPage);
        setLayoutDirection(mostlyRightToLeft ? Qt::RightToLeft : Qt::LeftToRight);
    }
    setRowHeights();
    scrollToTop();
    m_contentWidths.assign(m_model->columns().size(), 0);
    measure(firstPage);
    Q_EMIT selectedRowChanged();
}

void ResultTable::extendTo(Result result)
{
    const ResultRows firstPage = result.firstPage;
    m_model->extendTo(std::move(result));
    measure(firstPage);
    m_awaitsSelectedRow = true;
}

std::optional<std::uint64_t> ResultTable::selectedNumber() const
{
    if (!selectionModel()->isSelected(currentIndex()))
        return std::nullopt;
    return m_model->base() + std::uint64_t(currentIndex().row());
}

const ResultRow *ResultTable::selectedRow() const
{
    return selectedNumber() ? m_model->rowAt(currentIndex().row()) : nullptr;
}

std::vector<Page> ResultTable::selectedRanges() const
{
    std::vector<Page> ranges;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        if (range.left() == 0)
            ranges.push_back({m_model->base() + std::uint64_t(range.top()), std::uint64_t(range.height())});
    }
    std::ranges::sort(ranges, {}, &Page::first);
    return ranges;
}

void ResultTable::selectNumber(std::uint64_t number)
{
    if (number >= m_model->total())
        return;
    executeDelayedItemsLayout();
    const auto visibleRows = std::uint64_t(verticalScrollBar()->pageStep());
    if (number < m_scroller->topRow() || number >= m_scroller->topRow() + visibleRows)
        m_scroller->setTopRow(number - std::min(number, visibleRows / 2));
    selectionModel()->setCurrentIndex(m_model->index(int(number - m_model->base()), 0),
                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

bool ResultTable::hasColumn(ColumnStyle style) const
{
    return std::ranges::count(m_model->columns(), style, &ResultColumn::style) > 0;
}

void ResultTable::setRowHeights()
{
    const int line = fontMetrics().height();
    const int lines = std::ranges::any_of(m_model->columns(), &ResultColumn::hasGlosses) ? 2 : 1;
    const int height =
        hasColumn(ColumnStyle::Snippet) ? SnippetLines * (line + 2) + line : lines * line + line / 3 + 1;
    if (height != verticalHeader()->defaultSectionSize())
        verticalHeader()->setDefaultSectionSize(height);
}

void ResultTable::measure(const ResultRows &rows)
{
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    for (std::size_t column = 0; column < m_contentWidths.size(); ++column) {
        const ColumnStyle style = m_model->columns()[column].style;
        if (stretches(style))
            continue;
        const QFontMetrics metrics(style == ColumnStyle::Match || style == ColumnStyle::Words ? bold
                                                                                              : font());
        // Measuring is slow, so texts much shorter than an earlier one are passed over.
        qsizetype longest = 0;
        QStringView previous;
        for (const ResultRow &row : rows) {
            const QString &text = row.cells[column].text;
            if (!row.cells[column].glosses.empty())
                m_contentWidths[column] =
                    std::max(m_contentWidths[column], GlossLayout(row.cells[column], font()).width);
            else if (text != previous && 3 * text.size() >= 2 * longest)
                m_contentWidths[column] =
                    std::max(m_contentWidths[column], metrics.horizontalAdvance(text.left(200)));
            longest = std::max(longest, text.size());
            previous = text;
        }
    }
    sizeColumns();
}

void ResultTable::sizeColumns()
{
    const QScopedValueRollback sizing(m_sizing, true);
    QHeaderView *header = horizontalHeader();
    const int room = width();
    for (int column = 0; column < int(m_contentWidths.size()); ++column) {
        const ColumnStyle style = m_model->columns()[std::size_t(column)].style;
        header->setSectionResizeMode(column,
                                     stretches(style) ? QHeaderView::Stretch : QHeaderView::Interactive);
        if (stretches(style) || m_sizedByUser.contains(column))
            continue;
        const int content = m_contentWidths[std::size_t(column)] + 2;
        int size = std::max(content + 2 * CellPadding, header->sectionSizeHint(column));
        if (style == ColumnStyle::Match)
            size = std::min(content, room * 2 / 5);
        else if (style == ColumnStyle::Document)
            size = std::min(size, room / 5);
        else if (style == ColumnStyle::Words)
            size = std::clamp(size, room / 4, room / 2);
        header->resizeSection(column, size);
    }
}

void ResultTable::keyPressEvent(QKeyEvent *event)
{
    const bool plain = !event->modifiers().testFlag(Qt::ShiftModifier);
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (plain && event->key() == Qt::Key_Home)
        selectNumber(0);
    else if (plain && event->key() == Qt::Key_End)
        selectNumber(m_model->total() - 1);
    else
        QTableView::keyPressEvent(event);
}

void ResultTable::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::BackButton || event->button() == Qt::ForwardButton)
        event->ignore(); // They are the window's.
    else
        QTableView::mousePressEvent(event);
}

void ResultTable::mouseReleaseEvent(QMouseEvent *event)
{
    QTableView::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    const ResultRow *row = m_model->rowAt(index.row());
    if (!row || event->button() != Qt::LeftButton)
        return;
    if (const auto strip = row->cells[std::size_t(index.column())].strip) {
        if (const auto bin = binNearest(*strip, CellDelegate::stripRect(visualRect(index)), event->pos().x()))
            Q_EMIT hitActivated(strip->bins[*bin].first);
    }
}

void ResultTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    sizeColumns();
}

void ResultTable::changeEvent(QEvent *event)
{
    QTableView::changeEvent(event);
    if (event->type() != QEvent::FontChange)
        return;
    setRowHeights();
    ResultRows visible;
    for (int row = rowAt(0); visible.size() < RowSource::PageSize && m_model->rowAt(row); ++row)
        visible.push_back(*m_model->rowAt(row));
    std::ranges::fill(m_contentWidths, 0);
    measure(visible);
}

void ResultTable::selectionChanged(const QItemSelection &selected, const QItemSelection &deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (m_scroller && !m_scroller->isSliding()) {
        // Queued, since Qt moves the current index only after the selection.
        QMetaObject::invokeMethod(
            this,
            [this] {
                m_awaitsSelectedRow = !selectedRow();
                Q_EMIT selectedRowChanged();
            },
            Qt::QueuedConnection);
    }
}

} // namespace gramscope::ui
