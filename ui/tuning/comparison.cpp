#include "ui/tuning/comparison.h"

#include "engine/core/tr.h"
#include "ui/common/theme.h"
#include "ui/tuning/latencyplots.h"

#include <algorithm>

namespace gramscope::ui {

Comparison::Comparison(const std::vector<tuning::Trial> &trials, const settings::Settings &current)
{
    for (const tuning::Trial &trial : trials) {
        const QString change =
            tuning::describeChange(tuning::settingsOfIndex(trial.conditions.kind, current), trial.settings);
        m_entries.push_back({.trial = trial,
                             .name = change.isEmpty() ? Tr::tr("Current") : change,
                             .isCurrent = change.isEmpty(),
                             .isBestTradeOff = tuning::isBestTradeOff(trial, trials)});
    }
    std::ranges::stable_sort(m_entries, std::greater(), &Entry::isCurrent);

    // A trial keeps its colour while later ones arrive, until one of them needs it.
    constexpr int OtherColours = SeriesColourCount - 1;
    const auto others = std::ranges::count(m_entries, false, &Entry::isCurrent);
    for (int other = 0; Entry & entry : m_entries) {
        if (entry.isCurrent) {
            entry.colour = 0;
        } else if (others - other++ <= OtherColours) {
            entry.colour = 1 + (other - 1) % OtherColours;
        }
    }
}

const tuning::Trial *Comparison::current() const
{
    return !m_entries.empty() && m_entries.front().isCurrent ? &m_entries.front().trial : nullptr;
}

Plot Comparison::curves(int selected) const
{
    Plot plot = percentilePlot();
    plot.legendOnScreen = false;
    plot.placeholder = Tr::tr("Run a sweep or a trial to compare settings.");
    for (int row = 0; const Entry &entry : m_entries) {
        plot.series.push_back(percentileCurve(entry.name, entry.colour, entry.trial.latency));
        plot.series.back().stressed = row++ == selected;
    }
    return plot;
}

Plot Comparison::tradeOffs(int selected) const
{
    Plot plot{.title = Tr::tr("Size against latency"),
              .x = {.title = Tr::tr("Size"), .unit = Plot::Unit::Bytes},
              .y = {.title = Tr::tr("Mean latency"), .unit = Plot::Unit::Microseconds},
              .ringMeaning = Tr::tr("Best trade-off"),
              .placeholder = Tr::tr("Nothing is changed until you apply a trial."),
              .legendOnScreen = false};
    for (int row = 0; const Entry &entry : m_entries) {
        const Plot::Point point{.x = double(entry.trial.bytes),
                                .y = entry.trial.latency.mean,
                                .note = entry.isBestTradeOff ? Tr::tr("No trial is both smaller and faster.")
                                                             : QString(),
                                .ringed = entry.isBestTradeOff};
        plot.series.push_back(
            {entry.name, Plot::Series::Style::Dots, entry.colour, row++ == selected, {point}});
    }
    if (!m_entries.empty()) {
        const auto meanOf = [](const Entry &entry) { return entry.trial.latency.mean; };
        const auto [fastest, slowest] = std::ranges::minmax_element(m_entries, {}, meanOf);
        plot.y.logarithmic = meanOf(*slowest) > 5 * meanOf(*fastest);
    }
    return plot;
}

} // namespace gramscope::ui
