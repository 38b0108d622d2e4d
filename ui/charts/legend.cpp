#include "ui/charts/legend.h"

#include "ui/common/theme.h"

#include <QPainter>

#include <algorithm>

namespace gramscope::ui {

namespace {

constexpr int SwatchWidth = 16;
constexpr int SwatchGap = 5;
constexpr int EntryGap = 12;

} // namespace

QColor colourOf(const Plot::Series &series, const QPalette &palette)
{
    if (series.colour == Plot::Series::Muted)
        return blend(mutedColour(palette), palette.color(QPalette::Base), 0.35F);
    return seriesColour(series.colour, palette);
}

Legend::Legend(const Plot &plot, const QFontMetrics &metrics, int width, bool withSeries)
{
    for (const Plot::Series &series : plot.series) {
        const bool listed = std::ranges::any_of(m_entries, [&](const Entry &entry) {
            return entry.series.colour == series.colour && entry.series.name == series.name;
        });
        if (!listed && !series.points.empty() && !series.name.isEmpty())
            m_entries.push_back({.series = {series.name, series.style, series.colour}});
    }
    if (!withSeries || plot.series.size() == 1)
        m_entries.clear();
    if (!plot.ringMeaning.isEmpty())
        m_entries.push_back({.series = {plot.ringMeaning}, .ring = true});

    QPoint next;
    for (Entry &entry : m_entries) {
        QString &name = entry.series.name;
        name = metrics.elidedText(name, Qt::ElideRight, width - SwatchWidth - SwatchGap);
        const int needed = SwatchWidth + SwatchGap + metrics.horizontalAdvance(name);
        if (next.x() > 0 && next.x() + needed > width)
            next = {0, m_height};
        entry.area = QRect(next, QSize(needed, metrics.height() + 2));
        next.rx() += needed + EntryGap;
        m_height = entry.area.bottom() + 1;
    }
}

void Legend::paint(QPainter &painter, QPoint origin, const QPalette &palette) const
{
    using Style = Plot::Series::Style;
    for (const Entry &entry : m_entries) {
        const QRectF area = entry.area.translated(origin);
        const QPointF centre(area.left() + SwatchWidth / 2.0, area.center().y());
        const QPointF reach(SwatchWidth / 2.0 - 1, 0);
        const QColor colour = colourOf(entry.series, palette);
        const Style style = entry.series.style;
        if (entry.ring) {
            painter.setPen(QPen(palette.text(), 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(centre, 5.5, 5.5);
        } else if (style == Style::Line || style == Style::Dashes) {
            painter.setPen(QPen(colour, 2, style == Style::Line ? Qt::SolidLine : Qt::DotLine));
            painter.drawLine(centre - reach, centre + reach);
        } else {
            const double radius = style == Style::Dots ? 5 : 2;
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            painter.drawRoundedRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)), radius, radius);
        }
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(area.adjusted(SwatchWidth + SwatchGap, 0, EntryGap, 0),
                         Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute, entry.series.name);
    }
}

} // namespace gramscope::ui
