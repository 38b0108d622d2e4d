#pragma once

#include "engine/tuning/latencylog.h"
#include "ui/charts/plot.h"

namespace gramscope::ui {

/// Such as "p99.9".
QString percentileName(double share);

/// Says that a percentile has too few samples, and how many it needs.
QString tooFewSamples(double share);

/// Latency against percentile, both logarithmic, without any series yet.
Plot percentilePlot();
Plot::Series percentileCurve(const QString &name, int colour, const tuning::Latency &latency);

/// The named percentiles of the queries so far, each dotted while it has too few samples.
Plot timelinePlot(const tuning::LatencyLog &log);

} // namespace gramscope::ui
