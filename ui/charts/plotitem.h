#pragma once

#include "ui/charts/legend.h"
#include "ui/charts/scale.h"

#include <QChart>

namespace gramscope::ui {

/// One point of a plot.
struct PointIndex
{
    friend bool operator==(const PointIndex &, const PointIndex &) = default;

    std::size_t series = 0;
    std::size_t point = 0;
};

/// A plot, laid out by Qt Charts for one size and palette. It stands at the origin of its scene.
class PlotItem : public QChart
{
public:
    PlotItem(Plot plot, QSize size, const QPalette &palette, const QFont &font, bool withLegend);

    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) override;

    /// Paints what Qt Charts does not: the legend, guides, rings, the values of bars, and a placeholder.
    void paintAnnotations(QPainter &painter) const;
    void paintHighlight(QPainter &painter, PointIndex index) const;

    QPointF placeOf(PointIndex index) const;
    double placeOfGuide(std::size_t guide) const;
    double xValueAt(double x) const;

    std::optional<PointIndex> pointNear(QPointF place) const;
    std::optional<std::size_t> draggableGuideNear(QPointF place) const;

private:
    using Style = Plot::Series::Style;
    static constexpr int Margin = 6;

    Scale::Fit fitOf(double Plot::Point::*value, const Plot::Axis &axis) const;
    void addAxisFor(const Plot::Axis &axis, const Scale &scale, Qt::Alignment side, int labelWidth);
    void addBars();
    void addLines();
    void addLine(const Plot::Series &series);
    void attach(QAbstractSeries *series);

    QPointF placeOf(double x, double y) const;
    QRectF laneOf(PointIndex index) const;
    void paintDotNames(QPainter &painter) const;
    void paintGuide(QPainter &painter, std::size_t guide) const;

    Plot m_plot;
    QPalette m_palette;
    QFont m_font;
    Legend m_legend;
    Scale m_x;
    Scale m_y;
};

} // namespace gramscope::ui
