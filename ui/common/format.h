#pragma once

#include <QStringList>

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

/// Short facts in a line: "12 hits · 3 documents". Empty ones are left out.
QString joinFacts(QStringList facts);

/// A count in one of two texts, so that English needs no catalogue. `many` is translated with pluralOf().
QString formatCount(std::uint64_t count, const QString &one, const QString &many);

/// "1 hit", "1,234 hits" and the like.
QString formatHits(std::uint64_t count);
QString formatWords(std::uint64_t count);
QString formatDocuments(std::uint64_t count);

/// What to pass to tr() for the plural form of a count that may not fit an int.
int pluralOf(std::uint64_t count);

} // namespace gramscope::ui
