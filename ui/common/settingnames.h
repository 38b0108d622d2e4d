#pragma once

#include <QString>

namespace gramscope::ui {

/// The engine's messages name settings by their keys, for the command line. This names them as the window
/// does.
QString withSettingLabels(QString message);

} // namespace gramscope::ui
