#pragma once

#include <QIcon>

namespace gramscope::ui {

/// The icon resources/icons/actions/NAME.svg, drawn at any scale in the theme's text colour.
QIcon icon(QAnyStringView name);

QIcon applicationIcon();

} // namespace gramscope::ui
