#pragma once

#include "engine/substring/explanation.h"

#include <QWidget>

namespace gramscope::ui {

/// Shows the same part of several bit matrices of one size, side by side.
///
/// It starts close up, on the first set cell of the last matrix. Ctrl and the wheel, + and - zoom;
/// dragging and the arrow keys pan; a double click and 0 go between the whole and that first view.
class MatrixView : public QWidget
{
    Q_OBJECT

public:
    struct Tile
    {
        /// As drawn, which is after the shift.
        bool isSet(std::uint32_t row, std::uint32_t column) const;

        QString caption;
        substring::Matrix matrix;
        std::uint32_t shift = 0; ///< Each cell is drawn this many places earlier.
        bool stressed = false;
    };

    explicit MatrixView(QWidget *parent = nullptr);

    const std::vector<Tile> &tiles() const { return m_tiles; }
    void setTiles(std::vector<Tile> tiles);

    /// The columns and rows in view.
    QRect visibleCells() const;

    void paintTiles(QPainter &painter, const QRect &area) const;

    int heightForWidth(int width) const override;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// A place in a tile, as shares of its picture's width and height.
    struct Spot
    {
        std::size_t tile;
        QPointF share;
    };

    QRect pictureArea(std::size_t tile, const QRect &area) const;
    std::optional<Spot> spotAt(QPointF place) const;
    QImage picture(const Tile &tile, QSize room) const;
    QString describe(const Spot &spot) const;

    void showCloseUp();
    void toggleWhole();
    void zoom(double factor, QPointF about);
    void pan(QPointF shares);
    void showWindow(QRectF window);

    std::vector<Tile> m_tiles;
    QRectF m_window; ///< In cells.
    QPointF m_grabbed;
    QPixmap m_drawn;
};

} // namespace gramscope::ui
