#include "engine/ingest/reading/dates.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// Of a month's English name; empty for any other word.
std::string monthNumber(std::string_view name)
{
    constexpr std::string_view Months = "jan feb mar apr may jun jul aug sep oct nov dec";
    const std::string start = lowered(name.substr(0, 3));
    return isOneOf(start, Months) ? std::to_string(Months.find(start) / 4 + 1) : std::string();
}

std::string joinedDate(std::string date, const std::string &month, const std::string &day)
{
    for (const std::string &part : {month, day}) {
        if (wholeNumber(part).value_or(0) == 0)
            break;
        date += (part.size() == 1 ? "-0" : "-") + part;
    }
    return date;
}

} // namespace

std::string isoDate(std::string_view date)
{
    static const RE2 yearFirst(R"((\d{4})[-/](0?\d|1[0-2]|\pL+)(?:[-/](\d\d?))?(?:[T ].*)?)");
    static const RE2 yearLast(R"((?:(\d\d?)\pL*\.? )?(\pL+)\.?(?: (\d\d?)\pL*)?,? (\d{4})\b.*)");
    static const RE2 yearAlone(R"(\D*(\d{4})\D*)");

    date = trimmed(date);
    std::string year;
    std::string month;
    std::string day;
    if (matchesWhole(date, yearFirst, &year, &month, &day))
        return joinedDate(year, isDigit(month.front()) ? month : monthNumber(month), day);
    if (std::string laterDay; matchesWhole(date, yearLast, &day, &month, &laterDay, &year))
        return joinedDate(year, monthNumber(month), day.empty() ? laterDay : day);
    return !date.starts_with('-') && matchesWhole(date, yearAlone, &year) ? year : std::string(date);
}

} // namespace gramscope::ingest
