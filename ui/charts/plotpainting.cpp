// The parts of a plot that Qt Charts does not paint.

#include "ui/charts/plotitem.h"
#include "ui/common/theme.h"

#include <QPainter>

#include <algorithm>

namespace gramscope::ui {

/// The grid of a category axis would also rule the ends of the range, where there is no tick.
void PlotItem::paint(QPainter *painter, const QStyleOptionGraphicsItem *, QWidget *)
{
    const QRectF area = plotArea();
    painter->setRenderHint(QPainter::Antialiasing, false);
    painter->setPen(blend(ruleColour(m_palette), m_palette.color(QPalette::Base), 0.3F));
    for (const Scale::Tick &tick : m_x.ticks()) {
        const double x = placeOf(m_x.valueAt(tick.position), 0).x();
        painter->drawLine(QLineF(x, area.top(), x, area.bottom()));
    }
    for (const Scale::Tick &tick : m_y.ticks()) {
        const double y = placeOf(0, m_y.valueAt(tick.position)).y();
        if (m_plot.y.rows.isEmpty())
            painter->drawLine(QLineF(area.left(), y, area.right(), y));
    }
}

void PlotItem::paintAnnotations(QPainter &painter) const
{
    painter.setFont(m_font);
    if (m_plot.isEmpty()) {
        painter.setPen(mutedColour(m_palette));
        painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_plot.placeholder);
        return;
    }
    m_legend.paint(painter, {2 * Margin, Margin}, m_palette);
    for (std::size_t guide = 0; guide < m_plot.guides.size(); ++guide)
        paintGuide(painter, guide);

    painter.setPen(QPen(m_palette.text(), 1.5));
    painter.setBrush(Qt::NoBrush);
    for (const Plot::Series &series : m_plot.series) {
        for (const Plot::Point &point : series.points) {
            const QPointF place = placeOf(point.x, point.y);
            if (point.ringed)
                painter.drawEllipse(place, 8.5, 8.5);
            if (series.style == Style::Bars) {
                painter.drawText(place + QPointF(4, painter.fontMetrics().capHeight() / 2.0),
                                 formatValue(point.x, m_plot.x.unit));
            }
        }
    }
    paintDotNames(painter);
}

/// Names each dot that has room beside it, so that colour is not the only way to tell them apart.
void PlotItem::paintDotNames(QPainter &painter) const
{
    constexpr double Reach = 10;
    std::vector<std::pair<QPointF, const Plot::Series *>> dots;
    std::vector<QRectF> taken;
    for (std::size_t index = 0; index < m_plot.series.size(); ++index) {
        const Plot::Series &series = m_plot.series[index];
        if (series.style != Style::Dots || series.points.size() != 1)
            continue;
        const QPointF place = placeOf({index, 0});
        dots.emplace(series.stressed ? dots.begin() : dots.end(), place, &series);
        taken.push_back(QRectF(place, place).adjusted(-Reach - 1, 1 - Reach, Reach + 1, Reach - 1));
    }

    const QRectF room = plotArea().adjusted(0, -Reach, Reach, 0);
    for (const auto &[place, series] : dots) {
        const QSizeF size = QFontMetricsF(m_font).size(Qt::TextSingleLine, series->name);
        const double left =
            std::max(std::min(place.x() - size.width() / 2, room.right() - size.width()), room.left());
        const double top = place.y() - size.height() / 2;
        for (const QPointF corner :
             {QPointF(left, place.y() - Reach - size.height()), QPointF(place.x() + Reach + 2, top),
              QPointF(left, place.y() + Reach), QPointF(place.x() - Reach - 2 - size.width(), top)}) {
            const QRectF label(corner, size);
            if (!room.contains(label)
                || std::ranges::any_of(taken, std::bind_front(&QRectF::intersects, label)))
                continue;
            painter.drawText(label, Qt::AlignCenter, series->name);
            taken.push_back(label.adjusted(-4, 0, 4, 0));
            break;
        }
    }
}

void PlotItem::paintGuide(QPainter &painter, std::size_t guide) const
{
    const QRectF area = plotArea();
    const double x = placeOfGuide(guide);
    const bool draggable = m_plot.guides[guide].draggable;
    painter.setPen(QPen(m_palette.text(), 1, Qt::DashLine));
    painter.drawLine(QPointF(x, area.top() - 3), QPointF(x, area.bottom()));

    // A guide that can be dragged wears its label as a handle.
    const QString &label = m_plot.guides[guide].label;
    QRectF handle(0, 0, painter.fontMetrics().horizontalAdvance(label) + 12,
                  painter.fontMetrics().height() + 2);
    handle.moveBottom(area.top() - 3);
    handle.moveLeft(std::max(std::min(x - handle.width() / 2, rect().right() - handle.width() - 2), 0.0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(draggable ? m_palette.text() : m_palette.base());
    painter.drawRoundedRect(handle, 4, 4);
    painter.setPen(m_palette.color(draggable ? QPalette::Base : QPalette::Text));
    painter.drawText(handle, Qt::AlignCenter, label);
}

void PlotItem::paintHighlight(QPainter &painter, PointIndex index) const
{
    QColor colour = m_palette.color(QPalette::Text);
    if (m_plot.series[index.series].isBar()) {
        colour.setAlphaF(0.1F);
        painter.fillRect(laneOf(index), colour);
        return;
    }
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(colourOf(m_plot.series[index.series], m_palette));
    painter.drawEllipse(placeOf(index), 4.5, 4.5);
}

} // namespace gramscope::ui
