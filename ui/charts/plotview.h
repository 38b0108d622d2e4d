#pragma once

#include "ui/charts/plotitem.h"

#include <QGraphicsView>

namespace gramscope::ui {

/// Shows a plot on screen, and lets the mouse and the arrow keys visit its points.
///
/// It lays the plot out only when it has to be painted, so a hidden or busy chart costs next to nothing.
class PlotView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit PlotView(QWidget *parent = nullptr);

    const Plot &plot() const { return m_plot; }
    void setPlot(Plot plot);

    /// The plot as it is laid out now.
    const PlotItem &item();

Q_SIGNALS:
    void pointActivated(std::size_t series, std::size_t point);
    void guideDragged(std::size_t guide, double x);

protected:
    bool viewportEvent(QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void drawBackground(QPainter *painter, const QRectF &area) override;
    void drawForeground(QPainter *painter, const QRectF &area) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void invalidate();
    void pointAt(std::optional<PointIndex> index);
    void step(int by);
    QString describe(PointIndex index) const;

    Plot m_plot;
    std::unique_ptr<PlotItem> m_item;
    bool m_stale = true;
    std::optional<PointIndex> m_pointed;
    std::optional<std::size_t> m_dragged;
};

} // namespace gramscope::ui
