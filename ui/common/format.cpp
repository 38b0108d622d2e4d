#include "ui/common/format.h"

#include "engine/core/tr.h"

#include <QLocale>

#include <cmath>

namespace gramscope::ui {

namespace {

QString threeDigits(double value)
{
    return formatDecimal(value, value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}

} // namespace

QString formatCount(std::uint64_t count)
{
    return QLocale().toString(qulonglong(count));
}

QString formatDecimal(double value, int decimals)
{
    return QLocale().toString(value, 'f', decimals);
}

QString formatPercent(double fraction, int decimals)
{
    //: A percentage
    return Tr::tr("%1%").arg(formatDecimal(100 * fraction, decimals));
}

QString formatBytes(std::uint64_t bytes)
{
    if (bytes < 1000)
        return Tr::tr("%1 B").arg(formatCount(bytes));
    const QStringList units{Tr::tr("%1 kB"), Tr::tr("%1 MB"), Tr::tr("%1 GB"), Tr::tr("%1 TB")};
    double value = double(bytes) / 1000;
    qsizetype unit = 0;
    for (; value >= 999.5 && unit + 1 < units.size(); ++unit)
        value /= 1000;
    return units[unit].arg(threeDigits(value));
}

QString formatDuration(double seconds)
{
    if (seconds < 999.5e-6)
        return Tr::tr("%1 µs").arg(threeDigits(seconds * 1e6));
    if (seconds < 999.5e-3)
        return Tr::tr("%1 ms").arg(threeDigits(seconds * 1e3));
    if (seconds < 59.95)
        return Tr::tr("%1 s").arg(threeDigits(seconds));
    const auto whole = std::uint64_t(std::llround(seconds));
    if (whole < 3600)
        return Tr::tr("%1 min %2 s").arg(formatCount(whole / 60), formatCount(whole % 60));
    return Tr::tr("%1 h %2 min").arg(formatCount(whole / 3600), formatCount(whole / 60 % 60));
}

QString joinFacts(QStringList facts)
{
    facts.removeAll(QString());
    return facts.join(QStringLiteral(" · "));
}

QString formatCount(std::uint64_t count, const QString &one, const QString &many)
{
    return (count == 1 ? one : many).arg(formatCount(count));
}

QString formatHits(std::uint64_t count)
{
    return formatCount(count, Tr::tr("%1 hit"), Tr::tr("%1 hits", nullptr, pluralOf(count)));
}

QString formatWords(std::uint64_t count)
{
    return formatCount(count, Tr::tr("%1 word"), Tr::tr("%1 words", nullptr, pluralOf(count)));
}

QString formatDocuments(std::uint64_t count)
{
    return formatCount(count, Tr::tr("%1 document"), Tr::tr("%1 documents", nullptr, pluralOf(count)));
}

int pluralOf(std::uint64_t count)
{
    // Plural rules look at the last digits, and at whether there are more.
    constexpr std::uint64_t million = 1'000'000;
    return int(count < million ? count : million + count % million);
}

} // namespace gramscope::ui
