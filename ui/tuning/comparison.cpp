#include "ui/tuning/comparison.h"

#include "engine/core/tr.h"
#include "ui/common/theme.h"
#include "ui/settingsform/valuetitle.h"
#include "ui/tuning/latencyplots.h"

#include <algorithm>

namespace gramscope::ui {

namespace {

/// Once a trial that changed answers is applied, it is the others whose answers differ.
std::vector<tuning::Trial> againstCurrent(std::vector<tuning::Trial> trials,
                                          const settings::Settings &current)
{
    const auto applied = std::ranges::find_if(trials, [&](const tuning::Trial &trial) {
        return trial.settings == tuning::settingsOfIndex(trial.conditions.kind, current);
    });
    if (applied == trials.end())
        return trials;
    const std::uint64_t changed = applied->changedAnswers;
    for (tuning::Trial &trial : trials)
        trial.changedAnswers = &trial == &*applied         ? 0
                               : trial.changedAnswers == 0 ? changed
                                                           : trial.changedAnswers;
    return trials;
}

} // namespace

Comparison::Comparison(const std::vector<tuning::Trial> &recorded, const settings::Settings &current)
{
    const std::vector<tuning::Trial> trials = againstCurrent(recorded, current);
    for (const tuning::Trial &trial : trials) {
        const QString change =
            changeTitle(tuning::settingsOfIndex(trial.conditions.kind, current), trial.settings);
        m_entries.push_back({.trial = trial,
                             .name = change.isEmpty() ? Tr::tr("Current") : change,
                             .isCurrent = change.isEmpty(),
                             .isUnbeaten = tuning::isBestTradeOff(trial, trials)});
    }
    std::ranges::stable_sort(m_entries, std::greater(), &Entry::isCurrent);
    nameMerits();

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

void Comparison::nameMerits()
{
    const auto name = [this](const QString &merit, auto cost) {
        const auto best = std::ranges::min_element(m_entries, {}, [&](const Entry &entry) {
            return std::pair(!entry.isUnbeaten, cost(entry.trial));
        });
        if (m_entries.size() > 1 && best->isUnbeaten && best->merit.isEmpty())
            best->merit = merit;
    };
    name(Tr::tr("Best trade-off"),
         [](const tuning::Trial &trial) { return double(trial.bytes) * trial.latency.mean; });
    name(Tr::tr("Smallest"), [](const tuning::Trial &trial) { return trial.bytes; });
    name(Tr::tr("Fastest"), [](const tuning::Trial &trial) { return trial.latency.mean; });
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
              .ringMeaning = Tr::tr("Unbeaten"),
              .placeholder = Tr::tr("Nothing is changed until you apply a trial."),
              .legendOnScreen = false};
    for (int row = 0; const Entry &entry : m_entries) {
        const Plot::Point point{.x = double(entry.trial.bytes),
                                .y = entry.trial.latency.mean,
                                .note = entry.isUnbeaten ? Tr::tr("No trial is both smaller and faster.")
                                                         : QString(),
                                .ringed = entry.isUnbeaten};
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
