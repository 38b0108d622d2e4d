#pragma once

#include "engine/tuning/trial.h"
#include "ui/charts/plot.h"

namespace gramscope::ui {

/// Trials under the same conditions, named and coloured to stand side by side.
class Comparison
{
public:
    struct Entry
    {
        tuning::Trial trial;
        QString name;
        int colour = Plot::Series::Muted;
        bool isCurrent = false;
        bool isUnbeaten = false; ///< No other is both smaller and faster.
        QString merit; ///< What it alone is best at, if anything.
    };

    Comparison() = default;

    /// `trials` come the latest last. There are colours for the current settings and the latest others.
    Comparison(const std::vector<tuning::Trial> &trials, const settings::Settings &current);

    /// That of the current settings first, if there is one.
    const std::vector<Entry> &entries() const { return m_entries; }
    const tuning::Trial *current() const;

    /// These have one series for each entry, in the same order, and stress the selected one.
    Plot curves(int selected) const;
    Plot tradeOffs(int selected) const;

private:
    void nameMerits();

    std::vector<Entry> m_entries;
};

} // namespace gramscope::ui
