#include "ui/tuning/trialtable.h"

#include "ui/common/theme.h"
#include "ui/tuning/trialmodel.h"

#include <QHeaderView>
#include <QPainter>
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
{
    setModel(model);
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
    connect(model, &QAbstractItemModel::modelReset, this, &TrialTable::fitColumns);
}

int TrialTable::selectedRow() const
{
    return selectionModel()->selectedRows().value(0).row();
}

void TrialTable::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

/// The names take what the figures leave, but stay legible even if the table then has to scroll.
void TrialTable::fitColumns()
{
    int left = viewport()->width();
    for (int column = TrialModel::Size; column < TrialModel::ColumnCount; ++column) {
        setColumnWidth(column,
                       std::max(sizeHintForColumn(column) + 8, horizontalHeader()->sectionSizeHint(column)));
        left -= columnWidth(column);
    }
    setColumnWidth(TrialModel::Name, std::max(left, 11 * fontMetrics().height()));
}

} // namespace gramscope::ui
