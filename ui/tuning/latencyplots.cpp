#include "ui/tuning/latencyplots.h"

#include "engine/core/tr.h"
#include "ui/common/format.h"

#include <QLocale>

namespace gramscope::ui {

namespace {

Plot::Axis latencyAxis()
{
    return {.title = Tr::tr("Latency"), .unit = Plot::Unit::Microseconds, .logarithmic = true};
}

} // namespace

QString percentileName(double share)
{
    return formatValue(share, Plot::Unit::Percentile);
}

QString tooFewSamples(double share)
{
    return Tr::tr("Too few queries: %1 needs %2.")
        .arg(percentileName(share), formatCount(tuning::samplesNeeded(share)));
}

Plot percentilePlot()
{
    return {.title = Tr::tr("Latency by percentile"),
            .x = {.title = Tr::tr("Percentile"), .unit = Plot::Unit::Percentile},
            .y = latencyAxis(),
            .placeholder = Tr::tr("No queries yet.")};
}

Plot::Series percentileCurve(const QString &name, int colour, const tuning::Latency &latency)
{
    Plot::Series curve{.name = name, .colour = colour};
    for (const auto &[share, micros] : latency.curve)
        curve.points.push_back({share, micros});
    return curve;
}

Plot timelinePlot(const tuning::LatencyLog &log)
{
    constexpr std::size_t MostPoints = 150;
    Plot plot{.title = Tr::tr("Latency over time"),
              .x = {.title = Tr::tr("Queries run")},
              .y = latencyAxis(),
              .placeholder = Tr::tr("No queries yet.")};
    const std::size_t count = log.timeline().size();
    const std::size_t step = count / MostPoints + 1;

    for (std::size_t named = 0; named < tuning::NamedPercentiles.size(); ++named) {
        const double share = tuning::NamedPercentiles[named];
        const std::uint64_t needed = tuning::samplesNeeded(share);
        Plot::Series sound{percentileName(share), Plot::Series::Style::Line, int(named)};
        Plot::Series early{percentileName(share), Plot::Series::Style::Dashes, int(named)};
        for (std::size_t run = 1; run <= count; ++run) {
            if (run % step != 0 && run != needed && run != count)
                continue;
            const tuning::LatencyLog::Moment &moment = log.timeline()[run - 1];
            const QString note =
                run < needed ? tooFewSamples(share) : QLocale().toString(moment.time, QLocale::ShortFormat);
            const Plot::Point point{double(run), moment.named[named], {}, note};
            if (run <= needed)
                early.points.push_back(point);
            if (run >= needed)
                sound.points.push_back(point);
        }
        plot.series.insert(plot.series.end(), {sound, early});
    }
    return plot;
}

} // namespace gramscope::ui
