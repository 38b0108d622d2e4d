#pragma once

#include "engine/analysis/dispersion.h"

#include <QWidget>

namespace gramscope::ui {

/// Ticks that darken with their hits, or columns that grow with them.
enum class StripShape { Ticks, Columns };

/// The text runs from left to right, whatever the layout's direction.
void paintStrip(QPainter &painter, const QRect &rect, const analysis::Strip &strip, StripShape shape,
                const QPalette &palette);

/// The bin with hits that lies nearest to `x`, in a strip drawn in `rect`.
std::optional<std::size_t> binNearest(const analysis::Strip &strip, const QRect &rect, int x);

/// Plots where hits fall in the whole corpus. The mouse or the arrow keys choose a place.
class StripPlot : public QWidget
{
    Q_OBJECT

public:
    explicit StripPlot(QWidget *parent = nullptr);

    void setStrip(std::shared_ptr<const analysis::Strip> strip);

    QSize sizeHint() const override;

Q_SIGNALS:
    void hitActivated(const gramscope::Match &hit);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QRect plotRect() const;
    QString caption() const;
    void choose(std::optional<std::size_t> bin);

    std::shared_ptr<const analysis::Strip> m_strip = std::make_shared<analysis::Strip>();
    std::optional<std::size_t> m_chosen;
};

} // namespace gramscope::ui
