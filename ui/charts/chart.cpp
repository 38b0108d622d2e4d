#include "ui/charts/chart.h"

#include "engine/analysis/tablefile.h"
#include "engine/analysis/tablewriter.h"
#include "ui/charts/plotview.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace gramscope::ui {

namespace {

QStringList columnsOf(const Plot::Axis &axis)
{
    if (!axis.rows.isEmpty())
        return {u"row"_s};
    if (!axis.edges.empty())
        return {axis.title + u" (from)"_s, axis.title + u" (to)"_s};
    if (axis.unit == Plot::Unit::Bytes)
        return {axis.title + u" (bytes)"_s};
    return {axis.unit == Plot::Unit::Microseconds ? axis.title + u" (µs)"_s : axis.title};
}

void writePlot(const Plot &plot, analysis::TableWriter &writer)
{
    for (const Plot::Series &series : plot.series) {
        for (const Plot::Point &point : series.points) {
            const std::string name = (point.name.isEmpty() ? series.name : point.name).toStdString();
            const std::string row = plot.y.rows.value(qsizetype(point.y)).toStdString();
            std::vector<Cell> cells{std::string_view(name)};
            const auto add = [&](const Plot::Axis &axis, double value) {
                if (!axis.rows.isEmpty()) {
                    cells.emplace_back(std::string_view(row));
                } else if (!axis.edges.empty()) {
                    const auto above = std::upper_bound(axis.edges.begin() + 1, axis.edges.end() - 1, value);
                    cells.insert(cells.end(), {analysis::roundedForExport(above[-1]),
                                               analysis::roundedForExport(above[0])});
                } else if (axis.unit == Plot::Unit::Count || axis.unit == Plot::Unit::Bytes) {
                    cells.emplace_back(std::uint64_t(std::min(value, 1e19)));
                } else {
                    cells.emplace_back(analysis::roundedForExport(
                        axis.unit == Plot::Unit::Percentile ? value * 100 : value));
                }
            };
            add(plot.x, point.x);
            add(plot.y, point.y);
            writer.addRow(cells);
        }
    }
}

} // namespace

Chart::Chart(QWidget *parent)
    : Figure(parent)
    , m_view(new PlotView)
{
    setBody(m_view);
    setPlot({});
    connect(m_view, &PlotView::pointActivated, this, &Chart::pointActivated);
    connect(m_view, &PlotView::guideDragged, this, &Chart::guideDragged);
}

const Plot &Chart::plot() const
{
    return m_view->plot();
}

void Chart::setPlot(Plot plot)
{
    const int line = fontMetrics().height();
    if (plot.y.rows.isEmpty()) {
        m_view->setMinimumHeight(12 * line);
        m_view->setMaximumHeight(QWIDGETSIZE_MAX);
    } else {
        const int legend =
            Legend(plot, fontMetrics(), std::max(width(), 20 * line), plot.legendOnScreen).height();
        m_view->setFixedHeight(std::max(int(plot.y.rows.size()) * (line + 5), 4 * line) + 4 * line + legend);
    }
    setTitle(plot.title);
    setExportable(!plot.isEmpty());
    m_view->setPlot(std::move(plot));
    updateGeometry();
}

QPoint Chart::placeOf(std::size_t series, std::size_t point) const
{
    return m_view->mapToParent(m_view->item().placeOf({series, point}).toPoint());
}

QPoint Chart::placeOfGuide(std::size_t guide) const
{
    const PlotItem &item = m_view->item();
    return m_view->mapToParent(QPointF(item.placeOfGuide(guide), item.plotArea().top() - 8).toPoint());
}

QSize Chart::sizeHint() const
{
    const int line = fontMetrics().height();
    return {20 * line, plot().y.rows.isEmpty() ? 15 * line : minimumSizeHint().height()};
}

void Chart::paintBody(QPainter &painter, const QRect &area) const
{
    QGraphicsScene scene;
    PlotItem item(plot(), area.size(), palette(), font(), true);
    scene.addItem(&item);
    scene.render(&painter, area, QRect({}, area.size()));
    painter.translate(area.topLeft());
    item.paintAnnotations(painter);
}

Figure::Table Chart::table() const
{
    return {QStringList{u"series"_s} + columnsOf(plot().x) + columnsOf(plot().y),
            [plot = plot()](analysis::TableWriter &writer) { writePlot(plot, writer); }};
}

} // namespace gramscope::ui
