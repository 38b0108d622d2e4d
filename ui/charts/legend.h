#pragma once

#include "ui/charts/plot.h"

#include <QFontMetrics>
#include <QPalette>

namespace gramscope::ui {

QColor colourOf(const Plot::Series &series, const QPalette &palette);

/// The key to a plot's series. Unlike that of Qt Charts, it wraps instead of cutting names short.
class Legend
{
public:
    Legend() = default;
    Legend(const Plot &plot, const QFontMetrics &metrics, int width, bool withSeries);

    int height() const { return m_height; }
    void paint(QPainter &painter, QPoint origin, const QPalette &palette) const;

private:
    struct Entry
    {
        Plot::Series series; ///< Without its points.
        bool ring = false;
        QRect area;
    };

    std::vector<Entry> m_entries;
    int m_height = 0;
};

} // namespace gramscope::ui
