#include "ui/tuning/picklist.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace gramscope::ui {

PickList::PickList(const QStringList &headings, QWidget *parent)
    : QTreeWidget(parent)
{
    setAccessibleName(headings.first());
    setHeaderLabels(headings);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setMinimumHeight(9 * fontMetrics().height());
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    viewport()->setCursor(Qt::PointingHandCursor);
    connect(this, &QTreeWidget::clicked, this,
            [this](const QModelIndex &index) { Q_EMIT picked(index.row()); });
}

void PickList::setRows(const QList<QStringList> &rows)
{
    clear();
    for (const QStringList &cells : rows) {
        auto *item = new QTreeWidgetItem(this, cells);
        for (int column = 1; column < cells.size(); ++column)
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
}

void PickList::keyPressEvent(QKeyEvent *event)
{
    if (currentIndex().isValid() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT picked(currentIndex().row());
    else
        QTreeWidget::keyPressEvent(event);
}

} // namespace gramscope::ui
