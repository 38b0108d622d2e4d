#include "ui/common/tabstrip.h"

#include "ui/common/theme.h"

#include <QPainter>
#include <QStyleOptionTab>

namespace gramscope::ui {

namespace {

constexpr int TabPadding = 11;
constexpr int TabIconGap = 6;

} // namespace

TabStrip::TabStrip(QWidget *parent)
    : QTabBar(parent)
{
    setDrawBase(false);
    setExpanding(false);
    setUsesScrollButtons(false);
    setElideMode(Qt::ElideNone);
    setAttribute(Qt::WA_Hover);
}

void TabStrip::setShowsIcons(bool shows)
{
    m_showsIcons = shows;
    setIconSize(iconSize()); // Lays the tabs out again.
}

QSize TabStrip::tabSizeHint(int index) const
{
    const int icon = !m_showsIcons || tabIcon(index).isNull() ? 0 : fontMetrics().height() + TabIconGap;
    return {icon + fontMetrics().horizontalAdvance(tabText(index)) + 2 * TabPadding,
            fontMetrics().height() + 16};
}

void TabStrip::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(QPalette::Link);
    for (int index = 0; index < count(); ++index) {
        if (!isTabVisible(index))
            continue;
        QStyleOptionTab option;
        initStyleOption(&option, index);
        const QRect tab = option.rect;
        const bool current = index == currentIndex();

        painter.setPen(current && hasFocus() ? QPen(accent) : QPen(Qt::NoPen));
        painter.setBrush(option.state.testFlag(QStyle::State_MouseOver) ? QBrush(ruleColour(palette()))
                                                                        : QBrush());
        painter.drawRoundedRect(QRectF(tab).adjusted(2.5, 2.5, -2.5, -4.5), 4, 4);
        if (current)
            painter.fillRect(QRect(tab.left() + 4, tab.bottom() - 1, tab.width() - 8, 2), accent);

        QRect content = tab.adjusted(TabPadding, 0, -TabPadding, -2);
        if (m_showsIcons && !option.icon.isNull()) {
            const int side = fontMetrics().height();
            const QRect square(content.left(), content.center().y() - side / 2 + 1, side, side);
            option.icon.paint(&painter, QStyle::visualRect(layoutDirection(), tab, square));
            content.setLeft(square.right() + TabIconGap);
        }
        painter.setPen(current ? accent : palette().color(QPalette::WindowText));
        painter.drawText(QStyle::visualRect(layoutDirection(), tab, content),
                         Qt::AlignCenter | Qt::TextDontClip, tabText(index));
    }
}

} // namespace gramscope::ui
