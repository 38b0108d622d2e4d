#pragma once

#include "ui/models/pagedmodel.h"

#include <QStyledItemDelegate>

namespace gramscope::ui {

inline constexpr int CellPadding = 8;

/// The height of the rows of a snippet, in lines.
inline constexpr int SnippetLines = 2;

/// Draws the cells of a PagedModel: marked text, the two sides of a concordance line, bars and strips.
class CellDelegate : public QStyledItemDelegate
{
public:
    CellDelegate(const PagedModel *model, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

    /// The column whose cell is drawn in the place of `column`. A line that runs against the table's
    /// direction has its two sides swapped, so that "before" is where its reader starts.
    static int shownColumn(const std::vector<ResultColumn> &columns, const ResultRow &row, int column,
                           Qt::LayoutDirection tableDirection);

    /// Where in its cell a strip is drawn.
    static QRect stripRect(const QRect &cell);

private:
    const PagedModel *m_model;
};

} // namespace gramscope::ui
