#pragma once

#include <QFont>

class QWidget;

namespace gramscope::ui {

inline constexpr int SmallestTextSize = -3;
inline constexpr int LargestTextSize = 10;

/// Scales all text of the application, in steps of a tenth from the desktop's size.
void applyTextSize(int steps);

/// Gives a widget larger or bolder text than the rest, through every later applyTextSize().
void emphasise(QWidget *widget, double scale, QFont::Weight weight = QFont::DemiBold);

} // namespace gramscope::ui
