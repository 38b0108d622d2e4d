#pragma once

#include <QPalette>

/// Colours are functions of a palette. Ask for them when painting, or again at QEvent::PaletteChange.
namespace gramscope::ui {

enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

bool isDark(const QPalette &palette);

inline constexpr int SeriesColourCount = 8;

/// For the lines and bars of a chart, and legible as text. They follow the hues of Okabe and Ito, which
/// colour-blind readers can tell apart, and repeat after SeriesColourCount.
QColor seriesColour(int index, const QPalette &palette);

/// Secondary text.
QColor mutedColour(const QPalette &palette);

/// Grid lines and borders.
QColor ruleColour(const QPalette &palette);

QColor errorColour(const QPalette &palette);

/// Behind a hit in running text, and behind the current one.
QColor markColour(const QPalette &palette);
QColor currentMarkColour(const QPalette &palette);

/// `from`, moved towards `to` by a share from 0 to 1.
QColor blend(const QColor &from, const QColor &to, float share);

} // namespace gramscope::ui
