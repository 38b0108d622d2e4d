#pragma once

#include "ui/charts/figure.h"
#include "ui/charts/plot.h"

namespace gramscope::ui {

class PlotView;

/// Draws any Plot in the colours of the palette, with its values on hover.
class Chart : public Figure
{
    Q_OBJECT

public:
    explicit Chart(QWidget *parent = nullptr);

    const Plot &plot() const;

    /// A chart of rows asks for the height that they need.
    void setPlot(Plot plot);

    /// Where a point and the handle of a guide are drawn, in this widget's coordinates.
    QPoint placeOf(std::size_t series, std::size_t point) const;
    QPoint placeOfGuide(std::size_t guide) const;

    QSize sizeHint() const override;

Q_SIGNALS:
    /// By a click, or by Enter.
    void pointActivated(std::size_t series, std::size_t point);

    /// The guide stays where it is until a new plot moves it.
    void guideDragged(std::size_t guide, double x);

protected:
    void paintBody(QPainter &painter, const QRect &area) const override;
    Table table() const override;

private:
    PlotView *m_view;
};

} // namespace gramscope::ui
