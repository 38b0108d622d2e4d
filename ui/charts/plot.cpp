#include "ui/charts/plot.h"

#include "engine/core/tr.h"
#include "ui/common/format.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace gramscope::ui {

namespace {

/// At most `digits` significant ones, without trailing zeros or an exponent.
QString shortDecimal(double value, int digits)
{
    return QLocale().toString(QString::number(value, 'g', digits).toDouble(), 'f',
                              QLocale::FloatingPointShortest);
}

/// `units` have a %1 each, and rise in steps of 1,000.
QString withLargestUnit(double value, const QStringList &units)
{
    qsizetype unit = 0;
    for (; unit + 1 < units.size() && value >= 999.5; ++unit)
        value /= 1000;
    return units[unit].arg(shortDecimal(value, 4));
}

} // namespace

bool Plot::isEmpty() const
{
    return std::ranges::all_of(series, [](const Series &one) { return one.points.empty(); });
}

QString formatValue(double value, Plot::Unit unit)
{
    const auto whole = [value] { return std::uint64_t(std::clamp(std::round(value), 0.0, 1e19)); };
    switch (unit) {
    case Plot::Unit::Count:
        return formatCount(whole());
    case Plot::Unit::Bytes:
        return formatBytes(whole());
    case Plot::Unit::Microseconds:
        return formatDuration(value / 1e6);
    case Plot::Unit::Decimal:
        return formatDecimal(value, 2);
    case Plot::Unit::Year:
    case Plot::Unit::Share:
    case Plot::Unit::Percentile:
        return formatTick(value, unit);
    }
    Q_UNREACHABLE();
}

QString formatTick(double value, Plot::Unit unit)
{
    switch (unit) {
    case Plot::Unit::Year:
        return QString::number(value, 'g', 10);
    case Plot::Unit::Decimal:
    case Plot::Unit::Count:
        //: Thousands, millions and billions, on the axis of a chart.
        return withLargestUnit(value, {QStringLiteral("%1"), Tr::tr("%1k"), Tr::tr("%1M"), Tr::tr("%1G")});
    case Plot::Unit::Bytes:
        return withLargestUnit(value, {Tr::tr("%1 B"), Tr::tr("%1 kB"), Tr::tr("%1 MB"), Tr::tr("%1 GB")});
    case Plot::Unit::Microseconds:
        return withLargestUnit(value, {Tr::tr("%1 µs"), Tr::tr("%1 ms"), Tr::tr("%1 s")});
    case Plot::Unit::Share:
        return Tr::tr("%1%").arg(shortDecimal(value * 100, value > 0.9 ? 4 : 2));
    case Plot::Unit::Percentile:
        return QLatin1Char('p') + shortDecimal(value * 100, 8);
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::ui
