#pragma once

#include "engine/core/indexkind.h"
#include "engine/settings/settings.h"

/// Ready-made trades of size against speed. No preset changes an answer.
namespace gramscope::tuning {

enum class Preset { Smallest, Balanced, Fastest };

inline constexpr std::array AllPresets{Preset::Smallest, Preset::Balanced, Preset::Fastest};

QString presetTitle(Preset preset);

/// The keys of an index that presets decide; none if it has no such trade to make.
QStringList presetKeys(IndexKind kind);

/// `settings` with the preset's values for those keys. Balanced means the defaults.
settings::Settings withPreset(settings::Settings settings, IndexKind kind, Preset preset);

} // namespace gramscope::tuning
