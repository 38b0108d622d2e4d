#include "ui/charts/plotview.h"

#include "ui/common/plaintext.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QToolTip>

namespace gramscope::ui {

PlotView::PlotView(QWidget *parent)
    : QGraphicsView(parent)
{
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setViewportUpdateMode(FullViewportUpdate);
    setRenderHint(QPainter::Antialiasing);
    setLayoutDirection(Qt::LeftToRight);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setMouseTracking(true);
}

void PlotView::setPlot(Plot plot)
{
    m_plot = std::move(plot);
    m_pointed.reset();
    if (m_dragged && *m_dragged >= m_plot.guides.size())
        m_dragged.reset();
    setAccessibleName(m_plot.title);
    invalidate();
}

const PlotItem &PlotView::item()
{
    if (std::exchange(m_stale, false)) {
        m_item =
            std::make_unique<PlotItem>(m_plot, viewport()->size(), palette(), font(), m_plot.legendOnScreen);
        scene()->addItem(m_item.get());
        setSceneRect(viewport()->rect());
    }
    return *m_item;
}

void PlotView::invalidate()
{
    m_stale = true;
    viewport()->update();
}

bool PlotView::viewportEvent(QEvent *event)
{
    switch (event->type()) {
    case QEvent::Paint:
        item();
        break;
    case QEvent::Resize:
        invalidate();
        break;
    case QEvent::Leave:
        pointAt(std::nullopt);
        break;
    case QEvent::ToolTip:
        return true;
    case QEvent::Wheel:
        event->ignore();
        return true;
    default:
        break;
    }
    return QGraphicsView::viewportEvent(event);
}

void PlotView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        invalidate();
    QGraphicsView::changeEvent(event);
}

void PlotView::drawBackground(QPainter *painter, const QRectF &)
{
    painter->setPen(hasFocus() ? palette().color(QPalette::Highlight) : ruleColour(palette()));
    painter->drawRect(sceneRect().adjusted(0.5, 0.5, -0.5, -0.5));
}

void PlotView::drawForeground(QPainter *painter, const QRectF &)
{
    m_item->paintAnnotations(*painter);
    if (m_pointed)
        m_item->paintHighlight(*painter, *m_pointed);
}

void PlotView::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton)
        m_dragged = item().draggableGuideNear(event->position());
}

void PlotView::mouseMoveEvent(QMouseEvent *event)
{
    if (m_dragged) {
        Q_EMIT guideDragged(*m_dragged, item().xValueAt(event->position().x()));
        return;
    }
    const bool onGuide = item().draggableGuideNear(event->position()).has_value();
    viewport()->setCursor(onGuide ? Qt::SizeHorCursor : Qt::ArrowCursor);
    pointAt(onGuide ? std::nullopt : item().pointNear(event->position()));
}

void PlotView::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton || std::exchange(m_dragged, std::nullopt))
        return;
    if (const std::optional<PointIndex> index = item().pointNear(event->position()))
        Q_EMIT pointActivated(index->series, index->point);
}

void PlotView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Up)
        step(-1);
    else if (key == Qt::Key_Right || key == Qt::Key_Down)
        step(1);
    else if (m_pointed && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space))
        Q_EMIT pointActivated(m_pointed->series, m_pointed->point);
    else
        event->ignore();
}

void PlotView::step(int by)
{
    std::vector<PointIndex> all;
    for (PointIndex index; index.series < m_plot.series.size(); ++index.series) {
        for (index.point = 0; index.point < m_plot.series[index.series].points.size(); ++index.point)
            all.push_back(index);
    }
    if (all.empty())
        return;
    const std::ptrdiff_t next = m_pointed ? std::ranges::find(all, *m_pointed) - all.begin() + by : 0;
    pointAt(all[std::size_t(std::clamp<std::ptrdiff_t>(next, 0, std::ssize(all) - 1))]);
}

void PlotView::pointAt(std::optional<PointIndex> index)
{
    if (std::exchange(m_pointed, index) == index)
        return;
    viewport()->update();
    if (!index)
        return QToolTip::hideText();
    const QString description = describe(*index);
    setAccessibleDescription(description);
    QToolTip::showText(viewport()->mapToGlobal(item().placeOf(*index).toPoint()), plainToolTip(description),
                       this);
}

QString PlotView::describe(PointIndex index) const
{
    const Plot::Series &series = m_plot.series[index.series];
    const Plot::Point &point = series.points[index.point];
    const auto onAxis = [](const Plot::Axis &axis, double value) {
        if (!axis.rows.isEmpty())
            return axis.rows[qsizetype(value)];
        return axis.edges.empty() ? tr("%1: %2").arg(axis.title, formatValue(value, axis.unit)) : QString();
    };
    QStringList lines{point.name.isEmpty() ? series.name : point.name, onAxis(m_plot.y, point.y),
                      onAxis(m_plot.x, point.x), point.note};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace gramscope::ui
