#include "engine/fields/type.h"

#include <QDate>

#include <charconv>
#include <cmath>

namespace gramscope::fields {

std::optional<double> numberOf(std::string_view value)
{
    double number = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), number);
    if (error != std::errc() || end != value.data() + value.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

bool isDate(std::string_view value)
{
    constexpr std::string_view Filler = "0000-01-01";
    const bool hasTime =
        value.size() > Filler.size() && (value[Filler.size()] == 'T' || value[Filler.size()] == ' ');
    if (value.size() != 4 && value.size() != 7 && value.size() != Filler.size() && !hasTime)
        return false;
    std::string day(Filler);
    value.copy(day.data(), day.size());
    return day[4] == '-' && day[7] == '-'
           && QDate::fromString(QString::fromStdString(day), Qt::ISODate).isValid();
}

} // namespace gramscope::fields
