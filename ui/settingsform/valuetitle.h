#pragma once

#include "engine/settings/setting.h"
#include "engine/settings/settings.h"

namespace gramscope::ui {

/// What the window calls one of a setting's choices or keywords. Numbers and names stand as they are.
QString valueTitle(const settings::Setting &setting, const QString &value);

/// Such as "Block size: 8". Empty if they are the same.
QString changeTitle(const settings::Settings &from, const settings::Settings &to);

} // namespace gramscope::ui
