#include "ui/views/chartedview.h"

#include "ui/charts/chart.h"

namespace gramscope::ui {

ChartedView::ChartedView(const QString &title, QWidget *parent)
    : ResultView(title, parent)
    , m_chart(new Chart)
{
    m_chart->setObjectName("chart");
    addFigure(m_chart);
    m_chart->hide();
    connect(m_chart, &Chart::pointActivated, this, [this](std::size_t series, std::size_t point) {
        if (const std::shared_ptr<const Place> lines = m_lines.at(series).at(point); lines && hasAnswer())
            Q_EMIT followed(*lines);
    });
    connect(this, &ResultView::statusChanged, this, [this] { m_chart->setVisible(hasAnswer()); });
}

void ChartedView::showCharted(const ChartedResult &result)
{
    m_lines = result.lines;
    m_chart->setPlot(result.plot);
    showResult(result.rows);
}

} // namespace gramscope::ui
