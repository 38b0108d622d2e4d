#pragma once

#include "engine/substring/density.h"
#include "ui/charts/chart.h"

namespace gramscope::ui {

/// A histogram of the grams by the density of their fingerprints, with the folding thresholds.
class DensityChart : public Chart
{
    Q_OBJECT

public:
    explicit DensityChart(QWidget *parent = nullptr);

    /// May be called again and again while a build fills the histogram in. An empty one clears the chart.
    void setHistogram(const substring::DensityHistogram &histogram);
    const substring::DensityHistogram &histogram() const { return m_histogram; }

    /// Gives the observer for a build's threads. It feeds this chart, and may outlive it.
    substring::DensityObserver observer();

    /// Shows these thresholds in place of those built with, as handles that can be dragged.
    void proposeFolding(substring::Folding folding);

Q_SIGNALS:
    void foldingDragged(gramscope::substring::Folding folding);
    void barActivated(double from, double to, std::uint64_t grams);

private:
    void redraw();
    void dragThreshold(std::size_t guide, double density);
    void activateBar(std::size_t series, std::size_t point);

    substring::DensityHistogram m_histogram;
    std::optional<substring::Folding> m_proposed;
};

} // namespace gramscope::ui
