#include "ui/charts/plotitem.h"

#include "engine/core/tr.h"
#include "ui/common/theme.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLineSeries>
#include <QScatterSeries>
#include <QStackedBarSeries>

#include <cmath>

namespace gramscope::ui {

PlotItem::PlotItem(Plot plot, QSize size, const QPalette &palette, const QFont &font, bool withLegend)
    : m_plot(std::move(plot))
    , m_palette(palette)
    , m_font(font)
{
    if (m_font.pointSizeF() > 0)
        m_font.setPointSizeF(m_font.pointSizeF() * 0.9);
    const QFontMetrics metrics(m_font);
    legend()->hide();
    setBackgroundVisible(false);
    setFlag(ItemHasNoContents, false);
    layout()->setContentsMargins(0, 0, 0, 0);

    if (!m_plot.isEmpty()) {
        m_legend = Legend(m_plot, metrics, size.width() - 4 * Margin, withLegend);
        const int guideLabels = m_plot.guides.empty() ? 0 : metrics.height() + 2;
        setMargins({Margin, 2 * Margin + m_legend.height() + guideLabels, 3 * Margin, 0});

        const bool hasRows = !m_plot.y.rows.isEmpty();
        const int em = metrics.height();
        const int width = std::max(size.width() * (hasRows ? 3 : 4) / 4 - 4 * em, 8 * em);
        Scale::Fit across = fitOf(&Plot::Point::x, m_plot.x);
        across.ticks = std::max(width / (m_plot.x.unit == Plot::Unit::Count ? 2 * em : 7 * em / 2), 3);
        across.fromZero = hasRows;
        across.headroom = hasRows ? 3.8 * em / width : 0;
        m_x = Scale(m_plot.x, across);

        Scale::Fit upwards = fitOf(&Plot::Point::y, m_plot.y);
        upwards.ticks = std::max((size.height() - m_legend.height() - 4 * em) / (em * 4 / 3), 3);
        upwards.fromZero = !m_plot.x.edges.empty();
        m_y = Scale(m_plot.y, upwards);

        addAxisFor(m_plot.x, m_x, Qt::AlignBottom, size.width());
        addAxisFor(m_plot.y, m_y, Qt::AlignLeft, size.width() / 3);
        addBars();
        addLines();
    }
    resize(size);
    layout()->activate();
}

Scale::Fit PlotItem::fitOf(double Plot::Point::*value, const Plot::Axis &axis) const
{
    std::vector<double> values;
    for (const Plot::Series &series : m_plot.series) {
        for (const Plot::Point &point : series.points)
            values.push_back(point.*value);
    }
    if (value == &Plot::Point::x) {
        for (const Plot::Guide &guide : m_plot.guides)
            values.push_back(guide.x);
    }
    if (axis.logarithmic)
        std::erase_if(values, [](double number) { return number <= 0; });
    return values.empty() ? Scale::Fit{.least = 1, .most = 1}
                          : Scale::Fit{.least = std::ranges::min(values), .most = std::ranges::max(values)};
}

void PlotItem::addAxisFor(const Plot::Axis &axis, const Scale &scale, Qt::Alignment side, int labelWidth)
{
    auto *item = new QCategoryAxis(this);
    item->setRange(scale.start(), scale.end());
    item->setStartValue(scale.start() - 1);
    item->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    item->setTruncateLabels(false);
    for (int number = 0; const Scale::Tick &tick : scale.ticks()) {
        // Qt Charts reads labels as markup, and drops one that it has seen before.
        const QString label = QFontMetrics(m_font).elidedText(tick.label, Qt::ElideMiddle, labelWidth);
        item->append(
            QStringLiteral("<nobr>%2</nobr><!--%1-->").arg(QString::number(number++), label.toHtmlEscaped()),
            tick.position);
    }

    const bool named = !axis.rows.isEmpty();
    item->setLabelsFont(m_font);
    item->setLabelsColor(named ? m_palette.color(QPalette::Text) : mutedColour(m_palette));
    const bool logarithmic = axis.logarithmic || !axis.edges.empty();
    item->setTitleText((logarithmic ? Tr::tr("%1 (log)").arg(axis.title) : axis.title).toHtmlEscaped());
    item->setTitleFont(m_font);
    item->setTitleBrush(mutedColour(m_palette));
    item->setLineVisible(false);
    item->setGridLineVisible(false);
    addAxis(item, side);
}

void PlotItem::addBars()
{
    const bool level = !m_plot.y.rows.isEmpty();
    if (!level && m_plot.x.edges.empty())
        return;
    QAbstractBarSeries *bars = nullptr;
    if (level)
        bars = new QHorizontalStackedBarSeries(this);
    else
        bars = new QStackedBarSeries(this);
    bars->setBarWidth(level ? 0.68 : 0.86);

    for (const Plot::Series &series : m_plot.series) {
        QList<qreal> lengths(level ? m_plot.y.rows.size() : qsizetype(m_plot.x.edges.size() - 1));
        for (const Plot::Point &point : series.points) {
            const QPointF position(m_x.position(point.x), m_y.position(point.y));
            lengths[std::lround(level ? position.y() : position.x())] = level ? position.x() : position.y();
        }
        auto *set = new QBarSet(series.name);
        set->append(lengths);
        set->setBrush(colourOf(series, m_palette));
        set->setPen(QPen(Qt::transparent, 0));
        bars->append(set);
    }
    attach(bars);
}

void PlotItem::addLines()
{
    std::vector<const Plot::Series *> backToFront;
    for (const Plot::Series &series : m_plot.series) {
        if (!series.isBar())
            backToFront.push_back(&series);
    }
    std::ranges::stable_sort(backToFront, {}, [](const Plot::Series *series) {
        return std::tuple(series->stressed, series->colour == 0, series->colour != Plot::Series::Muted);
    });
    for (const Plot::Series *series : backToFront)
        addLine(*series);
}

void PlotItem::addLine(const Plot::Series &series)
{
    const QColor colour = colourOf(series, m_palette);
    QXYSeries *line = nullptr;
    if (series.style == Style::Dots || series.points.size() == 1) {
        auto *dots = new QScatterSeries(this);
        dots->setMarkerSize(series.style != Style::Dots ? 6 : series.stressed ? 13 : 10);
        dots->setBrush(colour);
        dots->setPen(QPen(m_palette.base(), 1));
        line = dots;
    } else {
        const bool solid = series.style == Style::Line;
        const double width = series.stressed ? 3.2 : solid && series.colour != Plot::Series::Muted ? 2 : 1.2;
        line = new QLineSeries(this);
        line->setPen(QPen(colour, width, solid ? Qt::SolidLine : Qt::DotLine, Qt::RoundCap, Qt::RoundJoin));
    }
    QList<QPointF> positions;
    for (const Plot::Point &point : series.points)
        positions.append({m_x.position(point.x), m_y.position(point.y)});
    line->replace(positions);
    attach(line);
}

void PlotItem::attach(QAbstractSeries *series)
{
    addSeries(series);
    for (QAbstractAxis *axis : axes())
        series->attachAxis(axis);
    // Attaching a series of bars widens the range to its liking.
    axes(Qt::Horizontal).front()->setRange(m_x.start(), m_x.end());
    axes(Qt::Vertical).front()->setRange(m_y.start(), m_y.end());
}

QPointF PlotItem::placeOf(double x, double y) const
{
    const auto share = [](const Scale &scale, double value) {
        return (scale.position(value) - scale.start()) / (scale.end() - scale.start());
    };
    const QRectF area = plotArea();
    return {area.left() + share(m_x, x) * area.width(), area.bottom() - share(m_y, y) * area.height()};
}

QPointF PlotItem::placeOf(PointIndex index) const
{
    const Plot::Point &point = m_plot.series[index.series].points[index.point];
    return placeOf(point.x, point.y);
}

double PlotItem::placeOfGuide(std::size_t guide) const
{
    return placeOf(m_plot.guides[guide].x, 0).x();
}

double PlotItem::xValueAt(double x) const
{
    return m_x.valueAt(std::lerp(m_x.start(), m_x.end(), (x - plotArea().left()) / plotArea().width()));
}

/// The whole row or bin of a bar, so that the shortest bar is as easy to point at as the longest.
QRectF PlotItem::laneOf(PointIndex index) const
{
    const QRectF area = plotArea();
    const QPointF tip = placeOf(index);
    if (m_plot.series[index.series].style == Style::Bars) {
        const double height = area.height() / (m_y.end() - m_y.start());
        return {0, tip.y() - height / 2, area.right(), height};
    }
    const double width = area.width() / (m_x.end() - m_x.start());
    return {tip.x() - width / 2, area.top(), width, area.height()};
}

std::optional<PointIndex> PlotItem::pointNear(QPointF place) const
{
    std::optional<PointIndex> nearest;
    double least = 24;
    for (PointIndex index; index.series < m_plot.series.size(); ++index.series) {
        const Plot::Series &series = m_plot.series[index.series];
        for (index.point = 0; index.point < series.points.size(); ++index.point) {
            if (series.isBar() && laneOf(index).contains(place))
                return index;
            if (const double distance = QLineF(place, placeOf(index)).length();
                !series.isBar() && distance <= least) {
                least = distance;
                nearest = index;
            }
        }
    }
    return nearest;
}

std::optional<std::size_t> PlotItem::draggableGuideNear(QPointF place) const
{
    if (m_plot.isEmpty() || place.y() > plotArea().bottom())
        return std::nullopt;
    std::optional<std::size_t> nearest;
    double least = place.y() < plotArea().top() ? 20 : 4;
    for (std::size_t guide = 0; guide < m_plot.guides.size(); ++guide) {
        const double distance = std::abs(placeOfGuide(guide) - place.x());
        if (m_plot.guides[guide].draggable && distance <= least) {
            least = distance;
            nearest = guide;
        }
    }
    return nearest;
}

} // namespace gramscope::ui
