#pragma once

#include "engine/core/indexkind.h"
#include "engine/settings/settings.h"

#include <vector>

namespace gramscope::tuning {

/// One experiment: a row of values for a setting, or for two that go together. None changes an answer.
struct Sweep
{
    /// `base` with the values of each step.
    std::vector<settings::Settings> candidates(const settings::Settings &base) const;

    bool mattersUnder(const settings::Settings &settings) const;

    QString title;
    QStringList keys;
    QStringList steps; ///< Each has a value for each key, with spaces between them.
};

std::vector<Sweep> sweeps(IndexKind kind);

} // namespace gramscope::tuning
