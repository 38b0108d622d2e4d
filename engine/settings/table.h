#pragma once

#include "engine/settings/setting.h"

namespace gramscope::settings {

/// Every setting, for the command line, the wizard, the tuning pane and the manifest.
const std::vector<Setting> &table();

/// Throws Error::Kind::Usage, with the valid keys, if there is no such setting.
const Setting &setting(QAnyStringView key);

} // namespace gramscope::settings
