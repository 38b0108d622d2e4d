#include "engine/ingest/lines/columns.h"

#include "engine/core/qstrings.h"
#include "engine/core/structure.h"
#include "engine/ingest/base/options.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/tagsets.h"

#include <map>

namespace gramscope::ingest {

namespace {

constexpr std::size_t MostColumns = 64;

template<typename Test>
bool mostlyHolds(const Column &values, Test test)
{
    return 10 * std::size_t(std::ranges::count_if(values, test)) >= 8 * values.size();
}

/// Most words start as their lemmas do, in any case.
bool followsSpelling(const Column &values, const Column &words)
{
    const auto start = [](std::string_view text) { return toQString(text.substr(0, 8)).left(1).toLower(); };
    std::size_t alike = 0;
    for (std::size_t row = 0; row < words.size(); ++row)
        alike += start(values[row]) == start(words[row]);
    return 2 * alike > words.size();
}

/// The names that suit a column, the best first.
std::vector<std::string_view> namesFor(const Column &values, const Column &words)
{
    const auto endsInClass = [](std::string_view value) {
        return value.size() > 2 && value.end()[-2] == '-';
    };
    const auto isFeatures = [](std::string_view value) { return value == "_" || contains(value, "="); };
    const auto isRelation = [](std::string_view value) { return isOneOf(lowered(value), "nsubj root"); };
    if (mostlyHolds(values, [](std::string_view value) { return value.empty() || value == "_"; }))
        return {};
    if (mostlyHolds(values, isUniversalTag))
        return {"upos"};
    if (followsSpelling(values, words) && !areCommonTags(values))
        return {mostlyHolds(values, endsInClass) ? "lempos" : "lemma"};
    if (mostlyHolds(values, isFeatures))
        return {"feats"};
    if (std::ranges::any_of(values, isRelation))
        return {"deprel"};
    if (mostlyHolds(values, isShapedAsTag))
        return {"pos", "tag"};
    return {};
}

} // namespace

bool holdsNumbers(const Column &values)
{
    return mostlyHolds(values, [](std::string_view value) { return wholeNumber(value).has_value(); });
}

ColumnSample sampleColumns(const std::vector<std::string_view> &lines)
{
    std::map<std::size_t, std::size_t, std::greater<>> widths;
    for (const std::string_view line : lines)
        ++widths[std::size_t(std::ranges::count(line, '\t')) + 1];
    if (widths.empty())
        return {};
    ColumnSample columns(std::ranges::max_element(widths, {}, &decltype(widths)::value_type::second)->first);
    for (std::vector<std::string_view> cells; const std::string_view line : lines) {
        split(line, '\t', cells);
        for (std::size_t column = 0; cells.size() == columns.size() && column < cells.size(); ++column)
            columns[column].push_back(trimmed(cells[column]));
    }
    return columns;
}

std::vector<std::string> declaredColumns(std::string_view line)
{
    constexpr std::string_view Keyword = "#vrt positional-attributes:";
    if (line.starts_with("<!--"))
        line = trimmed(line.substr(4, line.rfind("-->") - 4));
    if (!line.starts_with(Keyword))
        return {};
    std::vector<std::string> names;
    for (line.remove_prefix(Keyword.size()); !line.empty() && names.size() < MostColumns;) {
        // A slash after a name says that its values are sets.
        std::string_view written = takeUntil(line, ' ');
        if (const std::string_view name = takeUntil(written, '/'); !name.empty())
            names.emplace_back(std::ranges::count(names, name) > 0 ? Options::UnusedColumn : name);
    }
    return names;
}

std::vector<std::string> guessColumns(const ColumnSample &columns)
{
    std::vector<std::string> names;
    if (columns.size() > 1 && columns[0].size() > 1 && holdsNumbers(columns[0]) && columns[0][0] == "1")
        names.emplace_back("id");
    const std::size_t wordColumn = names.size();
    names.emplace_back(WordAttribute);

    const auto isFree = [&](std::string_view name) { return std::ranges::find(names, name) == names.end(); };
    while (names.size() < std::min(columns.size(), MostColumns)) {
        const std::vector<std::string_view> suitable = namesFor(columns[names.size()], columns[wordColumn]);
        const auto name = std::ranges::find_if(suitable, isFree);
        names.push_back(name == suitable.end() ? "column" + std::to_string(names.size() + 1)
                                               : std::string(*name));
    }
    return names;
}

} // namespace gramscope::ingest
