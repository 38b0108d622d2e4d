#pragma once

#include "engine/substring/density.h"

#include <QWidget>

namespace gramscope::ui {

/// A histogram of the grams by the density of their fingerprints.
class DensityChart : public QWidget
{
    Q_OBJECT

public:
    explicit DensityChart(QWidget *parent = nullptr);

    /// May be called again and again while a build fills the histogram in. An empty one clears the chart.
    void setHistogram(const substring::DensityHistogram &histogram);

    /// Gives the observer for a build's threads. It feeds this chart, and may outlive it.
    substring::DensityObserver observer();
};

} // namespace gramscope::ui
