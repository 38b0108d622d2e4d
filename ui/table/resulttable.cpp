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

#include <numeric>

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
    horizontalHeader()->setSectionsMovable(true);
    connect(horizontalHeader(), &QHeaderView::sectionMoved, this, &ResultTable::noteOrder);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column, int, int width) {
        if (m_sizing || width == 0 || !static_cast<FlatHeader *>(horizontalHeader())->isPressed())
            return;
        m_habits.widths[m_model->columns().at(std::size_t(column)).key] = width;
        Q_EMIT habitsChanged();
    });
    connect(horizontalHeader(), &QHeaderView::sectionHandleDoubleClicked, this, [this](int column) {
        m_habits.widths.remove(m_model->columns().at(std::size_t(column)).key);
        sizeColumns();
        Q_EMIT habitsChanged();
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
    orderColumns();
    const RowOrder order = m_model->source() ? m_model->source()->order() : RowOrder();
    const auto sorted = std::ranges::find(m_model->columns(), order.column, &ResultColumn::key);
    horizontalHeader()->setSortIndicator(order.column.isEmpty() ? -1
                                                                : int(sorted - m_model->columns().begin()),
                                         order.isFalling ? Qt::DescendingOrder : Qt::AscendingOrder);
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
        ranges.push_back({m_model->base() + std::uint64_t(range.top()), std::uint64_t(range.height())});
    }
    // With columns moved or hidden, a row is selected in several pieces.
    std::ranges::sort(ranges, {}, &Page::first);
    ranges.erase(std::unique(ranges.begin(), ranges.end(), [](Page a, Page b) { return a.first == b.first; }),
                 ranges.end());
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
    selectionModel()->setCurrentIndex(
        m_model->index(int(number - m_model->base()), std::max(0, horizontalHeader()->logicalIndexAt(1))),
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
        if (stretches(style) && style != ColumnStyle::Bar)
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

void ResultTable::setHabits(const ColumnHabits &habits)
{
    m_habits = habits;
    orderColumns();
    sizeColumns();
}

void ResultTable::setColumnWanted(const QString &key, bool isWanted)
{
    m_habits.hidden.removeAll(key);
    if (!isWanted)
        m_habits.hidden << key;
    sizeColumns();
    Q_EMIT habitsChanged();
}

void ResultTable::setHasMarks(bool hasMarks)
{
    if (std::exchange(m_hasMarks, hasMarks) != hasMarks)
        sizeColumns();
}

QStringList ResultTable::unwantedColumns() const
{
    QStringList keys;
    for (const ResultColumn &column : m_model->columns()) {
        if (m_habits.hidden.contains(column.key) || (column.style == ColumnStyle::Mark && !m_hasMarks))
            keys << column.key;
    }
    return keys;
}

ColumnWish ResultTable::wishOf(int column) const
{
    const ResultColumn &own = m_model->columns()[std::size_t(column)];
    // What a row is, and its first figure, are the last to go.
    const ResultColumn::Need need =
        column < 2 && own.need == ResultColumn::Need::Some ? ResultColumn::Need::Always : own.need;
    if (m_habits.widths.contains(own.key))
        return {m_habits.widths[own.key], false, need};
    const int room = width();
    const int character = fontMetrics().averageCharWidth();
    const int content = m_contentWidths[std::size_t(column)] + 2;
    const int whole =
        std::max(content + 2 * CellPadding,
                 static_cast<FlatHeader *>(horizontalHeader())->sectionSizeFromContents(column).width());
    switch (own.style) {
    case ColumnStyle::Match:
        return {std::min(content, room * 2 / 5), false, need};
    case ColumnStyle::Document:
        return {std::min(whole,
                         room / (hasColumn(ColumnStyle::Match) || hasColumn(ColumnStyle::Snippet) ? 5 : 3)),
                false, need};
    case ColumnStyle::Label:
        return {std::min(whole, room / 4), false, need};
    case ColumnStyle::Words:
        return {std::clamp(whole, room / 5, room / 2), false, need};
    case ColumnStyle::Bar:
        return {whole + 4 * character, true, need};
    default:
        return {stretches(own.style) ? 22 * character : whole, stretches(own.style), need};
    }
}

void ResultTable::sizeColumns()
{
    if (m_sizing || m_contentWidths.size() != m_model->columns().size())
        return;
    const QScopedValueRollback sizing(m_sizing, true);
    const QStringList unwanted = unwantedColumns();
    std::vector<ColumnWish> wishes;
    for (const ResultColumn &column : m_model->columns())
        wishes.push_back(unwanted.contains(column.key) ? ColumnWish() : wishOf(int(wishes.size())));
    for (int column = 0; const int size : fitColumns(std::move(wishes), viewport()->width())) {
        setColumnHidden(column, size == 0);
        if (size > 0)
            horizontalHeader()->resizeSection(column, size);
        ++column;
    }
}

void ResultTable::orderColumns()
{
    const QScopedValueRollback sizing(m_sizing, true);
    QHeaderView *header = horizontalHeader();
    std::vector<int> columns(m_model->columns().size());
    std::iota(columns.begin(), columns.end(), 0);
    std::ranges::stable_sort(columns, {}, [this](int column) {
        return std::size_t(m_habits.order.indexOf(m_model->columns()[std::size_t(column)].key));
    });
    for (int place = 0; const int column : columns)
        header->moveSection(header->visualIndex(column), place++);
}

void ResultTable::noteOrder()
{
    if (m_sizing)
        return;
    m_habits.order.clear();
    for (int place = 0; place < horizontalHeader()->count(); ++place)
        m_habits.order << m_model->columns().at(std::size_t(horizontalHeader()->logicalIndex(place))).key;
    Q_EMIT habitsChanged();
}

void ResultTable::updateGeometries()
{
    const int room = viewport()->width();
    QTableView::updateGeometries();
    if (viewport()->width() != room)
        sizeColumns();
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
    else if (!(event->modifiers() & (Qt::ControlModifier | Qt::AltModifier))
             && (event->key() == Qt::Key_Delete
                 || (!event->text().isEmpty() && event->text().front().isPrint())))
        Q_EMIT keyTyped(event->key(), event->text());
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
