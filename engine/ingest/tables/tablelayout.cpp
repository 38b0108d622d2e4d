#include "engine/ingest/tables/tablelayout.h"

#include "engine/ingest/base/strings.h"
#include "engine/ingest/tables/fields.h"

#include <set>
#include <span>

namespace gramscope::ingest {

namespace {

constexpr std::size_t MaxTitleRows = 10;

template<typename Names>
std::optional<std::size_t> columnNamed(const std::vector<std::string> &cells, const Names &names)
{
    for (const std::string_view name : names) {
        for (std::size_t column = 0; column < cells.size() && !name.empty(); ++column) {
            if (trimmed(cells[column]).size() == name.size()
                && lowered(trimmed(cells[column])) == lowered(name))
                return column;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> chosenColumn(const std::vector<std::string> &columns, const std::string &chosen)
{
    if (const auto named = columnNamed(columns, std::array{chosen}))
        return named;
    const std::uint64_t number = wholeNumber(chosen).value_or(0);
    return number >= 1 && number <= columns.size() ? std::optional(number - 1) : std::nullopt;
}

bool isNumeric(std::string_view cell)
{
    return std::ranges::any_of(cell, isDigit) && cell.find_first_not_of("0123456789.,-+/:% ") == cell.npos;
}

bool couldBeHeader(const Row &row)
{
    const auto isLabel = [](std::string_view cell) {
        return !isNumeric(cell) && cell.size() <= 64 && !cell.ends_with('.');
    };
    return std::ranges::all_of(row.cells, isLabel);
}

bool namesKnownColumn(const Row &row, const Options &options)
{
    const std::string chosen = wholeNumber(options.textField) ? std::string() : options.textField;
    return columnNamed(row.cells, std::array{chosen})
           || (couldBeHeader(row)
               && (columnNamed(row.cells, TextFields) || columnNamed(row.cells, NameFields)));
}

/// By column, and without the cells that are numbers.
std::vector<std::size_t> wordiness(std::span<const Row> rows, std::size_t width)
{
    std::vector<std::size_t> sums(width);
    for (const Row &row : rows) {
        for (std::size_t column = 0; column < std::min(width, row.cells.size()); ++column) {
            if (const std::string_view cell = trimmed(row.cells[column]); !isNumeric(cell))
                sums[column] += wordinessOf(cell);
        }
    }
    return sums;
}

/// Whether the first row is unlike the others: a word above numbers, or above sentences.
bool standsApart(std::span<const Row> rows)
{
    if (rows.size() < 2 || !couldBeHeader(rows.front()))
        return false;
    const std::vector<std::string> &labels = rows.front().cells;
    const std::vector<std::size_t> above = wordiness(rows.first(1), labels.size());
    const std::vector<std::size_t> below = wordiness(rows.subspan(1), labels.size());
    for (std::size_t column = 0; column < labels.size(); ++column) {
        const bool overNumbers =
            below[column] == 0 && column < rows[1].cells.size() && isNumeric(rows[1].cells[column]);
        if (above[column] > 0 && (overNumbers || below[column] > 4 * above[column] * (rows.size() - 1)))
            return true;
    }
    return false;
}

std::size_t countTitleRows(const std::vector<Row> &rows, const Options &options)
{
    const std::size_t width = usualWidth(rows);
    const std::size_t most = std::min(MaxTitleRows, rows.size());
    for (std::size_t row = 0; row < most; ++row) {
        if (namesKnownColumn(rows[row], options)
            && (rows[row].width() > 1 || usualWidth({rows.begin() + row, rows.end()}) == 1))
            return row;
    }
    for (std::size_t row = 0; row < most && width > 1; ++row) {
        if (rows[row].width() > 1 && rows[row].cells.size() >= width)
            return options.header.value_or(couldBeHeader(rows[row])) ? row : 0;
    }
    return 0;
}

/// Under a header of one cell, commas belong to the text.
bool hasLoneHeader(std::string_view head, const Options &options)
{
    const std::vector<Row> lines = RowReader::sample(head, {'\n'}, 1);
    return !lines.empty() && namesKnownColumn(lines.front(), options);
}

} // namespace

TableLayout TableLayout::detect(std::string_view head, std::string_view suffix, const Options &options)
{
    const CsvDialect dialect =
        hasLoneHeader(head, options) ? CsvDialect{'\x1f'} : CsvDialect::detect(head, suffix);
    TableLayout layout = detect(RowReader::sample(head, dialect, SampledRows), options);
    layout.dialect = dialect;
    return layout;
}

TableLayout TableLayout::detect(const std::vector<Row> &sample, const Options &options)
{
    if (sample.empty())
        return {.columns = {"1"}, .textColumn = 0};
    TableLayout layout;
    layout.titleRows = options.header == false ? 0 : countTitleRows(sample, options);
    const auto rows = std::span(sample).subspan(layout.titleRows);
    const Row &first = rows.front();

    layout.headerIsCertain = options.header || namesKnownColumn(first, options);
    layout.hasHeader = options.header.value_or(layout.headerIsCertain || standsApart(rows));
    const std::size_t width = layout.hasHeader ? first.cells.size() : usualWidth(sample);
    const auto fits = [&](const Row &row) { return row.cells.size() == width; };
    layout.isEven = rows.size() > 1 && 4 * std::size_t(std::ranges::count_if(rows, fits)) >= 3 * rows.size();
    for (std::size_t column = 0; column < width; ++column) {
        const std::string_view label = layout.hasHeader ? trimmed(first.cells[column]) : "";
        layout.columns.push_back(label.empty() ? std::to_string(column + 1) : std::string(label));
    }

    layout.textColumn = options.textField.empty() ? columnNamed(layout.columns, TextFields)
                                                  : chosenColumn(layout.columns, options.textField);
    layout.textIsGuessed = !layout.textColumn && options.textField.empty();
    if (layout.textIsGuessed) {
        const std::vector<std::size_t> sums = wordiness(rows.subspan(layout.hasHeader), width);
        layout.textColumn = std::size_t(std::ranges::max_element(sums) - sums.begin());
    }
    layout.nameColumn = options.nameField.empty() ? columnNamed(layout.columns, NameFields)
                                                  : chosenColumn(layout.columns, options.nameField);
    if (layout.nameColumn == layout.textColumn)
        layout.nameColumn.reset();
    return layout;
}

} // namespace gramscope::ingest
