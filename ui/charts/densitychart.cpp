#include "ui/charts/densitychart.h"

#include "ui/charts/relay.h"

#include <algorithm>
#include <numeric>

namespace gramscope::ui {

namespace {

using Bin = substring::DensityHistogram::Bin;

/// From the sparsest bin with grams, joined so that there are few enough to point at.
std::vector<Bin> barsOf(const std::vector<Bin> &bins)
{
    constexpr std::size_t MostBars = 44;
    const auto first =
        std::ranges::find_if(bins, [](const Bin &bin) { return bin.grams > 0 || bin.to > 0.01; });
    const auto count = std::size_t(bins.end() - first);
    const std::size_t joined = (count + MostBars - 1) / MostBars;

    std::vector<Bin> bars;
    for (std::size_t i = 0; i < count; ++i) {
        const Bin &bin = bins[bins.size() - 1 - i];
        if (i % joined == 0)
            bars.push_back({.to = bin.to});
        bars.back().from = bin.from;
        bars.back().grams += bin.grams;
    }
    std::ranges::reverse(bars);
    return bars;
}

/// The same bars with the grams where folding takes them, which is what the thresholds are about.
std::vector<Bin> barsAfterFolding(const std::vector<Bin> &bins, substring::Folding folding)
{
    const std::vector<Bin> before = barsOf(bins);
    std::vector<Bin> after = before;
    for (Bin &bar : after)
        bar.grams = 0;
    for (const Bin &bar : before) {
        double density = std::midpoint(bar.from, bar.to);
        const unsigned halvings = folding.halvings(density);
        // A cell is set if either of the two that it stands for was.
        for (unsigned done = 0; done < halvings; ++done)
            density *= 2 - density;
        if (halvings > 0)
            std::lower_bound(after.begin(), after.end() - 1, density, [](const Bin &bin, double value) {
                return bin.to < value;
            })->grams += bar.grams;
    }
    return after;
}

} // namespace

DensityChart::DensityChart(QWidget *parent)
    : Chart(parent)
{
    connect(this, &Chart::guideDragged, this, &DensityChart::dragThreshold);
    connect(this, &Chart::pointActivated, this, &DensityChart::activateBar);
    redraw();
}

void DensityChart::setHistogram(const substring::DensityHistogram &histogram)
{
    m_histogram = histogram;
    redraw();
}

substring::DensityObserver DensityChart::observer()
{
    return relay<substring::DensityHistogram>(this,
                                              [this](const auto &histogram) { setHistogram(histogram); });
}

void DensityChart::proposeFolding(substring::Folding folding)
{
    m_proposed = folding;
    redraw();
}

void DensityChart::redraw()
{
    const substring::Folding folding = m_proposed.value_or(m_histogram.folding);
    Plot plot{.title = tr("Fingerprint density"),
              .x = {.title = tr("Share of cells set"), .unit = Plot::Unit::Share},
              .y = {.title = tr("Grams"), .logarithmic = true},
              .series = {{tr("Folded"), Plot::Series::Style::Columns, 0},
                         {tr("Kept whole"), Plot::Series::Style::Columns, 1}},
              .placeholder = tr("No fingerprints yet.")};
    for (const Bin &bar : barsOf(m_histogram.bins)) {
        if (plot.x.edges.empty())
            plot.x.edges.push_back(bar.from);
        plot.x.edges.push_back(bar.to);
        const double middle = std::midpoint(bar.from, bar.to);
        const QString range =
            tr("Density: %1 to %2").arg(formatValue(bar.from, plot.x.unit), formatValue(bar.to, plot.x.unit));
        if (bar.grams > 0)
            plot.series[folding.halvings(middle) > 0 ? 0 : 1].points.push_back(
                {middle, double(bar.grams), {}, range});
    }
    plot.series.push_back({tr("After folding"), Plot::Series::Style::Dots, 2});
    for (const Bin &bar : barsAfterFolding(m_histogram.bins, folding)) {
        if (bar.grams > 0)
            plot.series.back().points.push_back({std::midpoint(bar.from, bar.to), double(bar.grams)});
    }
    for (const double threshold : {folding.below, folding.above})
        plot.guides.push_back({threshold, formatValue(threshold, plot.x.unit), m_proposed.has_value()});
    setPlot(std::move(plot));
}

void DensityChart::dragThreshold(std::size_t guide, double density)
{
    const double rounded = QString::number(density, 'g', 2).toDouble();
    if (guide == 0)
        m_proposed->below = std::clamp(rounded, 0.0001, 0.5);
    else
        m_proposed->above = std::clamp(rounded, 0.5, 1.0);
    redraw();
    Q_EMIT foldingDragged(*m_proposed);
}

void DensityChart::activateBar(std::size_t series, std::size_t point)
{
    if (plot().series[series].style != Plot::Series::Style::Columns)
        return;
    const Plot::Point &bar = plot().series[series].points[point];
    const auto above = std::ranges::upper_bound(plot().x.edges, bar.x);
    Q_EMIT barActivated(above[-1], above[0], std::uint64_t(bar.y));
}

} // namespace gramscope::ui
