#include "ui/table/flatheader.h"

#include "ui/common/theme.h"
#include "ui/table/celldelegate.h"

#include <QPainter>

namespace gramscope::ui {

FlatHeader::FlatHeader(Qt::Orientation orientation, QWidget *parent)
    : QHeaderView(orientation, parent)
{
    setSectionsClickable(true);
    setMinimumSectionSize(1);
    viewport()->setBackgroundRole(QPalette::Base);
    viewport()->setAutoFillBackground(true);
}

void FlatHeader::mousePressEvent(QMouseEvent *event)
{
    m_isPressed = true;
    QHeaderView::mousePressEvent(event);
}

/// Qt would turn the arrow at once, but that is for the rows to do when they come.
void FlatHeader::mouseReleaseEvent(QMouseEvent *event)
{
    m_isPressed = false;
    const std::pair sorted(sortIndicatorSection(), sortIndicatorOrder());
    QHeaderView::mouseReleaseEvent(event);
    setSortIndicator(sorted.first, sorted.second);
}

void FlatHeader::paintSection(QPainter *painter, const QRect &rect, int section) const
{
    const bool isColumn = orientation() == Qt::Horizontal;
    const Qt::Alignment alignment =
        isColumn ? Qt::Alignment(model()->headerData(section, Qt::Horizontal, Qt::TextAlignmentRole).toInt())
                 : Qt::AlignTrailing;
    const QRect inner = rect.adjusted(CellPadding, 0, -CellPadding, 0);
    QString text = model()->headerData(section, orientation()).toString();
    if (isColumn && section == sortIndicatorSection())
        text += sortIndicatorOrder() == Qt::AscendingOrder ? u" ▴" : u" ▾";

    painter->fillRect(rect, palette().base());
    if (isColumn)
        painter->fillRect(QRect(rect.bottomLeft(), rect.bottomRight()), ruleColour(palette()));
    painter->setPen(mutedColour(palette()));
    // A short match leaves no room for its title.
    const bool fits = !isColumn || fontMetrics().horizontalAdvance(text) <= rect.width();
    const QString shown = fits ? text
                          : rect.width() < 2 * rect.height()
                              ? QStringLiteral("•")
                              : fontMetrics().elidedText(text, Qt::ElideRight, inner.width());
    painter->drawText(
        inner,
        int(QStyle::visualAlignment(layoutDirection(), alignment) | Qt::AlignVCenter | Qt::TextDontClip),
        shown);
}

QSize FlatHeader::sectionSizeFromContents(int section) const
{
    const QFontMetrics metrics = fontMetrics();
    const QString text = model()->headerData(section, orientation()).toString();
    // Row numbers are many, so they are not measured one by one.
    const int width =
        orientation() == Qt::Horizontal
            ? metrics.horizontalAdvance(text) + (section == sortIndicatorSection() ? metrics.height() : 0)
            : std::max(3, int(text.size())) * metrics.horizontalAdvance(u'0');
    return {width + 2 * CellPadding, metrics.height() + 10};
}

} // namespace gramscope::ui
