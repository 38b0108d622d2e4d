#pragma once

#include "engine/settings/setting.h"
#include "engine/settings/settings.h"

#include <functional>

namespace gramscope::settings {

/// Every setting, for the command line, the wizard, the tuning pane and the manifest.
const std::vector<Setting> &table();

/// Throws Error::Kind::Usage, with the valid keys, if there is no such setting.
const Setting &setting(QAnyStringView key);

/// False if the values of others leave this setting nothing to do.
bool hasEffect(const QString &key, const Settings &settings);

/// The settings that differ, joined by commas. `describe` gets each with its new value, or a list's length.
QString describeChanges(const Settings &from, const Settings &to,
                        const std::function<QString(const Setting &, const QString &value)> &describe);

} // namespace gramscope::settings
