#include "ui/charts/matrixview.h"

#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <bit>
#include <cmath>

namespace gramscope::ui {

namespace {

constexpr int TileGap = 8;
constexpr int PictureLines = 6;
constexpr double FewestCellsInView = 8;

std::uint64_t cellCount(const substring::Matrix &matrix)
{
    return std::uint64_t(matrix.rows) * matrix.columns;
}

QRect allCells(const std::vector<MatrixView::Tile> &tiles)
{
    return tiles.empty() ? QRect() : QRect(0, 0, int(tiles[0].matrix.columns), int(tiles[0].matrix.rows));
}

/// How many set cells of `window` fall on each pixel of a picture, row by row.
std::vector<std::uint32_t> countCells(const MatrixView::Tile &tile, const QRect &window, QSize size)
{
    const substring::Matrix &matrix = tile.matrix;
    const std::uint64_t cells = cellCount(matrix);
    const std::uint64_t rotation = cells - tile.shift % cells;
    const int columnBits = std::countr_zero(matrix.columns);
    const int left = window.left();
    const int top = window.top();
    const auto columns = unsigned(window.width());
    const auto rows = unsigned(window.height());
    const auto width = unsigned(size.width());
    const auto height = unsigned(size.height());

    std::vector<std::uint32_t> counts(width * height);
    for (std::uint64_t first = 0; std::uint64_t word : matrix.words) {
        for (; word != 0; word &= word - 1) {
            const std::uint64_t cell = (first + unsigned(std::countr_zero(word)) + rotation) & (cells - 1);
            const unsigned row = unsigned(cell >> columnBits) - top;
            const unsigned column = unsigned(cell & (matrix.columns - 1)) - left;
            if (row < rows && column < columns)
                ++counts[row * height / rows * width + column * width / columns];
        }
        first += 64;
    }
    return counts;
}

} // namespace

bool MatrixView::Tile::isSet(std::uint32_t row, std::uint32_t column) const
{
    const std::uint64_t cell = (std::uint64_t(row) * matrix.columns + column + shift) % cellCount(matrix);
    return matrix.at(std::uint32_t(cell / matrix.columns), std::uint32_t(cell % matrix.columns));
}

MatrixView::MatrixView(QWidget *parent)
    : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setAccessibleName(tr("Fingerprints"));
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void MatrixView::setTiles(std::vector<Tile> tiles)
{
    const bool sameSize = allCells(tiles) == allCells(m_tiles);
    m_tiles = std::move(tiles);
    showWindow(sameSize ? m_window : QRectF(allCells(m_tiles)));
    updateGeometry();
}

QRect MatrixView::visibleCells() const
{
    return QRect(m_window.topLeft().toPoint(), m_window.size().toSize()) & allCells(m_tiles);
}

int MatrixView::tilesAcross(QSize size) const
{
    const int count = std::max(int(m_tiles.size()), 1);
    const int most = std::max(size.width() / (6 * fontMetrics().height()), 1);
    const int lines = (count + most - 1) / most;
    return (count + lines - 1) / lines;
}

int MatrixView::heightForWidth(int width) const
{
    const int across = tilesAcross({width, 0});
    const int line = fontMetrics().height();
    return (int(m_tiles.size()) + across - 1) / across * ((PictureLines + 1) * line + TileGap) + 2 * line;
}

QRect MatrixView::pictureArea(std::size_t tile, const QRect &area) const
{
    const int across = tilesAcross(area.size());
    const int down = (int(m_tiles.size()) + across - 1) / across;
    const int line = fontMetrics().height();
    const QSize step((area.width() + TileGap) / across, (area.height() - 2 * line) / down);
    return {area.left() + int(tile) % across * step.width(),
            area.top() + int(tile) / across * step.height() + line + 2, std::max(step.width() - TileGap, 1),
            std::max(step.height() - line - TileGap, 1)};
}

std::optional<MatrixView::Spot> MatrixView::spotAt(QPointF place) const
{
    for (std::size_t tile = 0; tile < m_tiles.size(); ++tile) {
        const QRectF area = pictureArea(tile, rect());
        const QPointF within = place - area.topLeft();
        if (area.contains(place))
            return Spot{tile, {within.x() / (area.width() + 0.01), within.y() / (area.height() + 0.01)}};
    }
    return std::nullopt;
}

QImage MatrixView::picture(const Tile &tile, QSize room) const
{
    const QRect window = visibleCells();
    QImage image(window.size().boundedTo(room), QImage::Format_RGB32);
    const std::vector<std::uint32_t> counts = countCells(tile, window, image.size());

    // Even one set cell must show, however many cells share its pixel.
    constexpr std::size_t Shades = 16;
    std::array<QRgb, Shades + 1> shades{palette().color(QPalette::Base).rgb()};
    const float faintest = tile.stressed ? 0.8F : 0.2F;
    for (std::size_t shade = 1; shade <= Shades; ++shade) {
        shades[shade] = blend(shades[0], seriesColour(tile.stressed ? 1 : 0, palette()),
                              std::lerp(faintest, 1.0F, float(shade) / Shades))
                            .rgb();
    }
    const std::size_t cells = std::size_t(window.width()) * std::size_t(window.height());
    std::ranges::transform(counts, reinterpret_cast<QRgb *>(image.bits()), [&](std::uint32_t count) {
        return shades[std::min((count * Shades * counts.size() + cells - 1) / cells, Shades)];
    });
    return image;
}

void MatrixView::paintTiles(QPainter &painter, const QRect &area) const
{
    const QRect window = visibleCells();
    if (window.isEmpty())
        return;
    const int line = fontMetrics().height();
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (std::size_t number = 0; const Tile &tile : m_tiles) {
        const QRect frame = pictureArea(number++, area);
        // Two points to a side keep a lone cell visible.
        painter.drawImage(frame, picture(tile, (frame.size() / 2).expandedTo({1, 1})));
        painter.setPen(ruleColour(palette()));
        painter.drawRect(frame.adjusted(0, 0, -1, -1));
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRect(frame.left(), frame.top() - line - 2, frame.width(), line), Qt::AlignLeft,
                         fontMetrics().elidedText(tile.caption, Qt::ElideMiddle, frame.width()));
    }
    painter.setPen(mutedColour(palette()));
    painter.drawText(area.adjusted(0, area.height() - 2 * line, 0, 0), Qt::TextWordWrap,
                     tr("Rows %1 to %2 down, columns %3 to %4 across. Scroll to zoom, and drag to move.")
                         .arg(formatCount(window.top()), formatCount(window.bottom()),
                              formatCount(window.left()), formatCount(window.right())));
}

QString MatrixView::describe(const Spot &spot) const
{
    const Tile &tile = m_tiles[spot.tile];
    const QRect window = visibleCells();
    const auto row = std::uint32_t(window.top() + spot.share.y() * window.height());
    const auto column = std::uint32_t(window.left() + spot.share.x() * window.width());
    std::uint64_t set = 0;
    for (const std::uint64_t word : tile.matrix.words)
        set += std::uint64_t(std::popcount(word));
    const QString cell =
        tile.isSet(row, column) ? tr("Row %1, column %2: set") : tr("Row %1, column %2: clear");
    return QStringList{tile.caption,
                       tr("Cells set: %1 of %2").arg(formatCount(set), formatCount(cellCount(tile.matrix))),
                       cell.arg(formatCount(row), formatCount(column))}
        .join(u'\n');
}

bool MatrixView::event(QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const std::optional<Spot> spot = spotAt(help->pos());
        QToolTip::showText(help->globalPos(), spot ? plainToolTip(describe(*spot)) : QString(), this);
        return true;
    }
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange
        || event->type() == QEvent::FontChange)
        m_drawn = {};
    return QWidget::event(event);
}

void MatrixView::paintEvent(QPaintEvent *)
{
    if (m_drawn.isNull()) {
        m_drawn = QPixmap(size() * devicePixelRatio());
        m_drawn.setDevicePixelRatio(devicePixelRatio());
        m_drawn.fill(Qt::transparent);
        QPainter painter(&m_drawn);
        painter.setFont(font());
        paintTiles(painter, rect());
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_drawn);
    painter.setPen(palette().color(QPalette::Highlight));
    for (std::size_t tile = 0; hasFocus() && tile < m_tiles.size(); ++tile)
        painter.drawRect(pictureArea(tile, rect()).adjusted(0, 0, -1, -1));
}

void MatrixView::wheelEvent(QWheelEvent *event)
{
    const std::optional<Spot> spot = spotAt(event->position());
    const QRectF before = m_window;
    if (spot)
        zoom(std::exp2(event->angleDelta().y() / 240.0), spot->share);
    // Once the whole is in view, the wheel scrolls the page again.
    event->setAccepted(spot && (m_window != before || event->angleDelta().y() > 0));
}

void MatrixView::mousePressEvent(QMouseEvent *event)
{
    m_grabbed = event->position();
}

void MatrixView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_tiles.empty())
        return;
    const QPointF moved = std::exchange(m_grabbed, event->position()) - event->position();
    const QRect area = pictureArea(0, rect());
    pan({moved.x() / area.width(), moved.y() / area.height()});
}

void MatrixView::mouseDoubleClickEvent(QMouseEvent *)
{
    showWindow(allCells(m_tiles));
}

void MatrixView::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(2, {0.5, 0.5});
    case Qt::Key_Minus:
        return zoom(0.5, {0.5, 0.5});
    case Qt::Key_0:
        return showWindow(allCells(m_tiles));
    case Qt::Key_Left:
        return pan({-0.25, 0});
    case Qt::Key_Right:
        return pan({0.25, 0});
    case Qt::Key_Up:
        return pan({0, -0.25});
    case Qt::Key_Down:
        return pan({0, 0.25});
    default:
        QWidget::keyPressEvent(event);
    }
}

void MatrixView::zoom(double factor, QPointF about)
{
    // The longer side zooms alone until the cells are square, and both together from there on.
    const QSizeF whole = allCells(m_tiles).size();
    const double side = std::max(std::max(m_window.width(), m_window.height()) / factor, FewestCellsInView);
    const QSizeF size = whole.boundedTo({side, side});
    const QSizeF shrunk = m_window.size() - size;
    showWindow({m_window.topLeft() + QPointF(shrunk.width() * about.x(), shrunk.height() * about.y()), size});
}

void MatrixView::pan(QPointF shares)
{
    showWindow(m_window.translated(shares.x() * m_window.width(), shares.y() * m_window.height()));
}

void MatrixView::showWindow(QRectF window)
{
    const QSizeF room = QSizeF(allCells(m_tiles).size()) - window.size();
    window.moveTo(std::clamp(window.left(), 0.0, room.width()), std::clamp(window.top(), 0.0, room.height()));
    m_window = window;
    m_drawn = {};
    update();
}

} // namespace gramscope::ui
