#pragma once

#include <QString>

#include <cstdint>

/// Numbers as the window shows them, in the user's locale.
namespace gramscope::ui {

/// "1,234,567".
QString formatCount(std::uint64_t count);

/// "1,234.50".
QString formatDecimal(double value, int decimals);

/// "12.5%" for 0.125.
QString formatPercent(double fraction, int decimals = 1);

/// "107 MB", in powers of 1,000.
QString formatBytes(std::uint64_t bytes);

/// "42.0 µs", "3.10 ms", "12.5 s", "3 min 20 s" or "2 h 5 min".
QString formatDuration(double seconds);

/// What to pass to tr() for the plural form of a count that may not fit an int.
int pluralOf(std::uint64_t count);

} // namespace gramscope::ui
