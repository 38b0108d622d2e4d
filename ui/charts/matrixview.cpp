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
constexpr int TallestLines = 12;
constexpr double FewestCellsInView = 8;
constexpr double CloseUpCells = 32;

std::uint64_t cellCount(const substring::Matrix &matrix)
{
    return std::uint64_t(matrix.rows) * matrix.columns;
}

QRect allCells(const std::vector<MatrixView::Tile> &tiles)
{
    return tiles.empty() ? QRect() : QRect(0, 0, int(tiles[0].matrix.columns), int(tiles[0].matrix.rows));
}

int divideRoundingUp(int dividend, int divisor)
{
    return (dividend + divisor - 1) / divisor;
}

/// How many set cells of `window` fall in each block of cells, for `blocks` of them, row by row.
std::vector<std::uint32_t> countCells(const MatrixView::Tile &tile, const QRect &window, QSize block,
                                      QSize blocks)
{
    std::vector<std::uint32_t> counts(std::size_t(blocks.width()) * std::size_t(blocks.height()));
    const std::uint64_t *words = tile.matrix.words.data();
    const std::uint64_t lastCell = cellCount(tile.matrix) - 1; // The sides are powers of two.
    const int width = window.width();
    const int blockWidth = block.width();
    for (int row = 0; row < window.height(); ++row) {
        std::uint32_t *count = &counts[std::size_t(row / block.height()) * std::size_t(blocks.width())];
        std::uint64_t cell =
            (std::uint64_t(window.top()) + row) * tile.matrix.columns + window.left() + tile.shift;
        for (int column = 0; column < width; ++count) {
            for (const int end = std::min(column + blockWidth, width); column < end; ++column, ++cell)
                *count += words[(cell & lastCell) / 64] >> cell % 64 & 1;
        }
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
    m_tiles = std::move(tiles);
    showCloseUp();
    updateGeometry();
}

QRect MatrixView::visibleCells() const
{
    return QRect(m_window.topLeft().toPoint(), m_window.size().toSize()) & allCells(m_tiles);
}

int MatrixView::heightForWidth(int width) const
{
    const int line = fontMetrics().height();
    const int count = std::max(int(m_tiles.size()), 1);
    const int down = divideRoundingUp(count, std::max(width / (5 * line), 1));
    const int step = std::min((width + TileGap) / divideRoundingUp(count, down), TallestLines * line);
    return down * (step + line) + 2 * line;
}

/// The pictures are squares, in whichever grid makes them largest.
QRect MatrixView::pictureArea(std::size_t tile, const QRect &area) const
{
    const int line = fontMetrics().height();
    const int count = int(m_tiles.size());
    const auto stepFor = [&](int across) {
        return std::min((area.width() + TileGap) / across,
                        (area.height() - 2 * line) / divideRoundingUp(count, across) - line);
    };
    int across = count;
    for (int fewer = count - 1; fewer > 0; --fewer)
        across = stepFor(fewer) > stepFor(across) ? fewer : across;
    const int step = stepFor(across);
    const int side = std::max(step - TileGap, 2);
    return {area.left() + int(tile) % across * step,
            area.top() + int(tile) / across * (step + line) + line + 2, side, side};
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
    const QSize block(divideRoundingUp(window.width(), room.width()),
                      divideRoundingUp(window.height(), room.height()));
    QImage image(divideRoundingUp(window.width(), block.width()),
                 divideRoundingUp(window.height(), block.height()), QImage::Format_RGB32);
    const std::vector<std::uint32_t> counts = countCells(tile, window, block, image.size());

    // Even one set cell must show, however many cells share its pixel.
    constexpr std::size_t Shades = 16;
    std::array<QRgb, Shades + 1> shades{palette().color(QPalette::Base).rgb()};
    const float faintest = std::ranges::count(counts, 0U) > std::ssize(counts) * 9 / 10 ? 0.8F : 0.2F;
    for (std::size_t shade = 1; shade <= Shades; ++shade) {
        shades[shade] = blend(shades[0], seriesColour(tile.stressed ? 1 : 0, palette()),
                              std::lerp(faintest, 1.0F, float(shade) / Shades))
                            .rgb();
    }
    const std::size_t cells = std::size_t(block.width()) * std::size_t(block.height());
    std::ranges::transform(counts, reinterpret_cast<QRgb *>(image.bits()),
                           [&](std::uint32_t count) { return shades[(count * Shades + cells - 1) / cells]; });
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
        painter.drawImage(frame, picture(tile, frame.size() / 2));
        painter.setPen(ruleColour(palette()));
        painter.drawRect(frame.adjusted(0, 0, -1, -1));
        painter.setPen(palette().color(QPalette::Text));
        const QRect heading(frame.left(), frame.top() - line - 2, frame.width(), line);
        const QString shift = tile.shift > 0 ? u'−' + formatCount(tile.shift) : QString();
        const int room = heading.width() - fontMetrics().horizontalAdvance(shift) - 2;
        painter.drawText(heading, Qt::AlignLeft,
                         fontMetrics().elidedText(tile.caption, Qt::ElideRight, room));
        painter.setPen(mutedColour(palette()));
        painter.drawText(heading, Qt::AlignRight, shift);
    }
    const QRect whole = allCells(m_tiles);
    const QString range =
        tr("Rows %1–%2 of %3, columns %4–%5 of %6.")
            .arg(formatCount(window.top()), formatCount(window.bottom()), formatCount(whole.height()),
                 formatCount(window.left()), formatCount(window.right()), formatCount(whole.width()));
    const int top = pictureArea(m_tiles.size() - 1, area).bottom() + TileGap / 2;
    painter.drawText(QRect(area.left(), top, area.width(), line), Qt::AlignLeft, range);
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
    return QStringList{tile.shift > 0
                           ? tr("%1, shifted back by %2").arg(tile.caption, formatCount(tile.shift))
                           : tile.caption,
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
        painter.drawText(rect(), Qt::AlignBottom,
                         tr("Ctrl+wheel zooms, and a double click shows the whole."));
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
    const bool zooms = spot && event->modifiers().testFlag(Qt::ControlModifier);
    event->setAccepted(zooms);
    if (zooms)
        zoom(std::exp2(event->angleDelta().y() / 240.0), spot->share);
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
    toggleWhole();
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
        return toggleWhole();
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

void MatrixView::showCloseUp()
{
    QRectF window({}, QSizeF(allCells(m_tiles).size()).boundedTo({CloseUpCells, CloseUpCells}));
    if (!m_tiles.empty()) {
        const substring::Matrix &last = m_tiles.back().matrix;
        const auto word = std::ranges::find_if(last.words, [](std::uint64_t bits) { return bits != 0; });
        if (word != last.words.end()) {
            const auto cell =
                std::div(int(word - last.words.begin()) * 64 + std::countr_zero(*word), int(last.columns));
            window.moveCenter(QPointF(cell.rem, cell.quot));
        }
    }
    showWindow(window);
}

void MatrixView::toggleWhole()
{
    if (visibleCells() == allCells(m_tiles))
        showCloseUp();
    else
        showWindow(allCells(m_tiles));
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
