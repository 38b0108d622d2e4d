#include "ui/table/rowscroller.h"

#include <QScopedValueRollback>
#include <QTableView>

namespace gramscope::ui {

namespace {

/// Beyond so many rows, a step of the bar is several.
constexpr std::uint64_t MostScrollSteps = 1 << 30;

std::uint64_t rowsInStep(std::uint64_t rows)
{
    return rows / MostScrollSteps + 1;
}

} // namespace

RowScroller::RowScroller(QTableView *table, PagedModel *model)
    : QScrollBar(Qt::Vertical, table)
    , m_table(table)
    , m_model(model)
{
    table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    setRange(0, 0);

    connect(this, &QScrollBar::valueChanged, this, [this](int value) {
        if (!m_following)
            setTopRow(value == maximum() ? lastTopRow()
                                         : std::uint64_t(value) * rowsInStep(m_model->total()));
    });
    const QScrollBar *inner = table->verticalScrollBar();
    connect(inner, &QScrollBar::rangeChanged, this, &RowScroller::followTable);
    connect(model, &PagedModel::modelReset, this, &RowScroller::followTable);
    // Queued, since the table scrolls in the midst of handling a key, with indexes in hand.
    connect(
        inner, &QScrollBar::valueChanged, this, [this] { setTopRow(topRow()); }, Qt::QueuedConnection);
}

std::uint64_t RowScroller::topRow() const
{
    return m_model->base() + std::uint64_t(m_table->verticalScrollBar()->value());
}

std::uint64_t RowScroller::lastTopRow() const
{
    return m_model->total() - std::uint64_t(m_model->rowCount())
           + std::uint64_t(m_table->verticalScrollBar()->maximum());
}

void RowScroller::setTopRow(std::uint64_t row)
{
    constexpr std::uint64_t window = PagedModel::WindowRows;
    constexpr std::uint64_t margin = window / 10;
    row = std::min(row, lastTopRow());
    if (row < m_model->base() + margin || row + margin > m_model->base() + window)
        slideTo(row - std::min(row, window / 2));
    m_table->verticalScrollBar()->setValue(int(row - m_model->base()));
    followTable();
}

void RowScroller::slideTo(std::uint64_t base)
{
    const std::uint64_t oldBase = m_model->base();
    m_model->setBase(base);
    const auto shift = std::int64_t(oldBase - m_model->base());
    if (shift == 0)
        return;

    const std::int64_t lastRow = m_model->rowCount() - 1;
    QItemSelection moved;
    for (const QItemSelectionRange &range : m_table->selectionModel()->selection()) {
        const std::int64_t top = std::max<std::int64_t>(range.top() + shift, 0);
        const std::int64_t bottom = std::min(range.bottom() + shift, lastRow);
        if (top <= bottom)
            moved.select(m_model->index(int(top), range.left()), m_model->index(int(bottom), range.right()));
    }
    const std::int64_t current =
        m_table->currentIndex().isValid() ? m_table->currentIndex().row() + shift : -1;

    const QScopedValueRollback sliding(m_sliding, true);
    m_table->setCurrentIndex(current >= 0 && current <= lastRow ? m_model->index(int(current), 0)
                                                                : QModelIndex());
    m_table->selectionModel()->select(moved, QItemSelectionModel::ClearAndSelect);
}

void RowScroller::followTable()
{
    const QScopedValueRollback following(m_following, true);
    const std::uint64_t step = rowsInStep(m_model->total());
    setRange(0, int(lastTopRow() / step));
    setPageStep(m_table->verticalScrollBar()->pageStep());
    setValue(int(topRow() / step));
}

} // namespace gramscope::ui
