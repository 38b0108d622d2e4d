#pragma once

#include "engine/settings/setting.h"

namespace gramscope::ui {

/// What the window calls one of a setting's choices or keywords. Numbers and names stand as they are.
QString valueTitle(const settings::Setting &setting, const QString &value);

} // namespace gramscope::ui
