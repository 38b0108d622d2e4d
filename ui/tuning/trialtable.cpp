#include "ui/tuning/trialtable.h"

#include "ui/common/theme.h"
#include "ui/tuning/trialmodel.h"

#include <QHeaderView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace gramscope::ui {

namespace {

class TwoLineDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        const QString first = std::exchange(cell.text, {});
        const QString second = index.data(TrialModel::SecondLineRole).toString();
        cell.icon.addPixmap(cell.icon.pixmap(cell.decorationSize),
                            QIcon::Selected); // A swatch is not tinted.
        const QStyle *style = cell.widget->style();
        style->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);

        QRect area =
            style->subElementRect(QStyle::SE_ItemViewItemText, &cell, cell.widget).adjusted(3, 1, -4, -1);
        const bool selected = cell.state.testFlag(QStyle::State_Selected);
        const auto drawLine = [&](const QString &text, const QColor &colour) {
            painter->setPen(selected ? cell.palette.color(QPalette::HighlightedText) : colour);
            painter->drawText(area, int(cell.displayAlignment),
                              cell.fontMetrics.elidedText(text, Qt::ElideRight, area.width()));
            area.translate(0, area.height());
        };
        area.setHeight(area.height() / (second.isEmpty() ? 1 : 2));
        drawLine(first, cell.palette.color(QPalette::Text));
        drawLine(second, mutedColour(cell.palette));
    }
};

} // namespace

TrialTable::TrialTable(QAbstractItemModel *model, QWidget *parent)
    : QTableView(parent)
    , m_sorted(new QSortFilterProxyModel(this))
{
    m_sorted->setSourceModel(model);
    m_sorted->setSortRole(TrialModel::SortRole);
    setModel(m_sorted);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSectionsMovable(true);
    setSortingEnabled(true);
    setItemDelegate(new TwoLineDelegate(this));
    setAccessibleName(tr("Trials"));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    setIconSize({12, 12});
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(2 * fontMetrics().height() + 4);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(4 * fontMetrics().height());
    connect(m_sorted, &QAbstractItemModel::modelReset, this, &TrialTable::fitColumns);
}

int TrialTable::selectedRow() const
{
    return m_sorted->mapToSource(selectionModel()->selectedRows().value(0)).row();
}

void TrialTable::selectTrial(int row)
{
    selectRow(m_sorted->mapFromSource(m_sorted->sourceModel()->index(row, 0)).row());
}

void TrialTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The names take what the figures leave, but stay legible even if some percentiles must go.
void TrialTable::fitColumns()
{
    int left = viewport()->width();
    for (int column = TrialModel::Size; column < TrialModel::ColumnCount; ++column) {
        showColumn(column);
        setColumnWidth(column,
                       std::max(sizeHintForColumn(column) + 8, horizontalHeader()->sectionSizeHint(column)));
        left -= columnWidth(column);
    }
    const int legible = 11 * fontMetrics().height();
    for (const int column : {TrialModel::P999, TrialModel::P95, TrialModel::P50}) {
        if (left < legible) {
            left += columnWidth(column);
            hideColumn(column);
        }
    }
    setColumnWidth(TrialModel::Name, std::max(left, legible));
}

} // namespace gramscope::ui
