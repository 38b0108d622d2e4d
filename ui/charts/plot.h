#pragma once

#include <QStringList>

#include <vector>

namespace gramscope::ui {

/// What a chart shows, as a plain value. All of its text is plain text.
struct Plot
{
    enum class Unit { Count, Decimal, Year, Share, Bytes, Microseconds, Percentile };

    struct Axis
    {
        QString title;
        Unit unit = Unit::Count;
        bool logarithmic = false;
        QStringList rows; ///< Makes it an axis of named rows, numbered from the top.
        std::vector<double> edges; ///< Makes it an axis of bins, each a like factor above the last.
    };

    struct Point
    {
        double x = 0;
        double y = 0;
        QString name; ///< Heads its tool tip, in place of the series' name.
        QString note; ///< Ends its tool tip.
        bool ringed = false;
    };

    struct Series
    {
        enum class Style {
            Line,
            Dashes, ///< Left out of the legend if a line has its colour.
            Dots, ///< A lone dot has the name of its series beside it, if there is room.
            Columns, ///< Upright, on an x axis of bins.
            Bars, ///< Level, on a y axis of rows.
        };
        static constexpr int Muted = -1;

        bool isBar() const { return style == Style::Bars || style == Style::Columns; }

        QString name;
        Style style = Style::Line;
        int colour = 0; ///< As seriesColour() takes it, or Muted.
        bool stressed = false;
        std::vector<Point> points;
    };

    /// An upright line across the plot.
    struct Guide
    {
        double x = 0;
        QString label;
        bool draggable = false;
    };

    bool isEmpty() const;

    QString title;
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Guide> guides;
    QString ringMeaning; ///< Explains ringed points in the legend.
    QString placeholder; ///< Stands in for a plot without points.
    bool legendOnScreen = true; ///< Otherwise exports alone have it. A lone series never has one.
};

/// A value with its unit, in the user's locale.
QString formatValue(double value, Plot::Unit unit);

/// The same for a round value on an axis, as short as can be.
QString formatTick(double value, Plot::Unit unit);

} // namespace gramscope::ui
