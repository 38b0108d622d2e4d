#include "engine/ingest/tables/countslayout.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

#include <cmath>

namespace gramscope::ingest {

namespace {

using Lines = std::vector<std::string_view>;
constexpr std::size_t MaxPreambleLines = 8;

std::string_view unquoted(std::string_view cell)
{
    return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"' ? cell.substr(1, cell.size() - 2)
                                                                         : cell;
}

bool mostMatch(const Lines &lines, const RE2 &pattern)
{
    std::size_t filled = 0;
    std::size_t matching = 0;
    for (const std::string_view line : lines) {
        filled += !trimmed(line).empty();
        matching += matchesWhole(trimmed(line), pattern);
    }
    return matching > 0 && 3 * matching >= 2 * filled;
}

/// R writes 100000 as "1e+05". A spreadsheet does the like from twelve digits on, but rounds them.
std::optional<std::uint64_t> scientificCount(std::string_view cell)
{
    double number = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
    const bool isWhole =
        error == std::errc() && end == cell.data() + cell.size() && number == std::floor(number);
    const double limit = contains(cell, ".") ? 1e11 : 1e18;
    return isWhole && number >= 0 && number < limit ? std::optional(std::uint64_t(number)) : std::nullopt;
}

bool isCountRow(const CountsLayout::Line &line)
{
    // Further columns are figures or tags. With prose in them, this is a table of documents.
    return !line.entry.empty() && countOf(line.count) && std::ranges::count(line.entry, ' ') < 5
           && !contains(trimmed(line.rest), " ");
}

/// Takes a cell off the line, with its separator.
std::string_view takeCell(std::string_view &line, char separator, bool quoted)
{
    std::size_t end = 0;
    if (quoted && line.starts_with('"')) {
        for (end = line.find('"', 1); end != line.npos && line.substr(end).starts_with("\"\"");)
            end = line.find('"', end + 2);
    }
    const std::string_view cell = line.substr(0, line.find(separator, end == line.npos ? 0 : end));
    line.remove_prefix(std::min(cell.size() + 1, line.size()));
    return trimmed(cell);
}

enum class Heading { None, OfCounts, OfDocuments };

/// If the line is the header of a word list, sets the layout's columns by it.
Heading readHeading(std::string_view line, CountsLayout &layout)
{
    std::optional<std::size_t> entry;
    std::optional<std::size_t> count;
    std::optional<std::size_t> vagueCount;
    for (std::size_t column = 0; !line.empty(); ++column) {
        const std::string label = lowered(unquoted(takeCell(line, layout.separator, true)));
        if (isOneOf(label, "text body content"))
            return Heading::OfDocuments;
        if (!entry
            && isOneOf(
                label,
                "word words type token term lemma form wordform entry ngram n-gram bigram trigram phrase "
                "cluster collocate keyword"))
            entry = column;
        else if (!count && isOneOf(label, "count counts freq freq. frequency occurrences freq_tar freqlr"))
            count = column;
        else if (!vagueCount && isOneOf(label, "n f total"))
            vagueCount = column;
    }
    if (!count)
        count = vagueCount;
    if (!count || (!entry && (count != 1 || count == vagueCount)))
        return Heading::None;
    layout.entryColumn = entry.value_or(0);
    layout.countColumn = *count;
    layout.hasHeader = true;
    return Heading::OfCounts;
}

/// Without a header, a title is what precedes the first row and has no figure of its own.
std::size_t titleLines(const Lines &lines, const CountsLayout &layout, bool wholeLines)
{
    auto first = std::ranges::find_if(lines, [&](std::string_view line) {
        const std::string_view count = layout.split(line).count;
        return std::ranges::any_of(toQString(count), [](QChar c) { return c.isDigit(); })
               || isOneOf(lowered(count), "nan na n/a null inf infinity");
    });
    // Entries without a count may come first.
    for (; first != lines.begin(); --first) {
        const CountsLayout::Line above = layout.split(first[-1]);
        if (above.entry.empty() || !above.count.empty() || above.entry.starts_with("sep=")
            || (!wholeLines && contains(above.entry, " ")))
            break;
    }
    return std::size_t(first - lines.begin());
}

/// Between commas, short phrases with a figure may as well be reviews with their stars, or titles with years.
bool areCountedPhrases(const std::vector<CountsLayout::Line> &rows)
{
    const auto all = [&](auto test) { return std::ranges::all_of(rows, test); };
    const auto spaces = [](auto row) { return std::ranges::count(row.entry, ' '); };
    const bool oneLength = all([&](auto row) { return spaces(row) == spaces(rows.front()); });
    const bool ratings = all([](auto row) { return countOf(row.count) <= 10; });
    const bool years = all([](auto row) { return countOf(row.count) >= 1400 && countOf(row.count) <= 2100; });
    const bool sentences =
        all([](auto row) { return contains(".!?", row.entry.substr(row.entry.size() - 1)); });
    return (oneLength || !ratings) && !years && !sentences;
}

std::optional<CountsLayout> plainLayout(const Lines &lines, char separator, bool wholeLines)
{
    CountsLayout layout{.separator = separator, .quoted = separator != '\t'};
    Heading heading = Heading::None;
    while (heading == Heading::None && layout.preambleLines < std::min(lines.size(), MaxPreambleLines)) {
        const std::string_view line = lines[layout.preambleLines++];
        if (isCountRow(layout.split(line)))
            break;
        heading = readHeading(line, layout);
    }
    if (heading == Heading::None)
        layout.preambleLines = titleLines(lines, layout, wholeLines);
    if (heading == Heading::OfDocuments || layout.preambleLines > MaxPreambleLines)
        return std::nullopt;

    std::vector<CountsLayout::Line> rows;
    std::size_t titles = 0;
    std::size_t filled = 0;
    for (std::size_t number = 0; number < lines.size(); ++number) {
        CountsLayout::Line line = layout.split(lines[number]);
        (number < layout.preambleLines ? titles : filled) += !line.entry.empty();
        if (heading == Heading::OfCounts)
            line.rest = {};
        if (number >= layout.preambleLines && isCountRow(line))
            rows.push_back(line);
    }
    if (rows.empty())
        return std::nullopt;
    const auto all = [&](auto test) { return std::ranges::all_of(rows, test); };
    layout.quoted = layout.quoted || all([](auto row) { return unquoted(row.entry) != row.entry; });
    if (heading == Heading::OfCounts)
        return 2 * rows.size() >= filled || wholeLines ? std::optional(layout) : std::nullopt;
    if (wholeLines && separator == '\t') // Where counts are optional, nothing tells a title from an entry.
        return rows.size() < filled ? CountsLayout() : layout;

    const bool figures =
        all([](auto row) { return row.entry.find_first_not_of("0123456789.,- ") == row.entry.npos; });
    const bool labels = all([](auto row) { return countOf(row.count) <= 1; })
                        && !all([](auto row) { return countOf(row.count) == 1; });
    const bool phrases = separator != '\t' && !all([](auto row) { return !contains(row.entry, " "); });
    const bool hasOtherHeader = titles > 0 && !layout.split(lines[layout.preambleLines - 1]).count.empty();
    const bool hasProse = std::any_of(
        lines.begin() + std::ptrdiff_t(layout.preambleLines), lines.end(),
        [&](std::string_view line) { return std::ranges::count(layout.split(line).entry, ' ') >= 5; });
    const bool documents = phrases && (hasOtherHeader || hasProse || !areCountedPhrases(rows));
    const bool few = 3 * rows.size() < 2 * filled || rows.size() < titles + (titles > 0);
    return figures || labels || documents || few ? std::nullopt : std::optional(layout);
}

/// AntConc up to version 3 starts a list with lines such as "#Word Types: 3".
bool isAntConcTotal(std::string_view line)
{
    static const RE2 total(R"(^"?#?(?:Total No\. of )?(?:[\w-]+ )?(?:Types|Tokens)(?: \w+ Cut)?: *\d)");
    return matchesWithin(line, total);
}

/// The first column after the count that holds anything but figures; 0 if there is none.
std::size_t wordColumn(const Lines &rows, CountsLayout layout)
{
    static const RE2 figure(R"([-+]?[\d.,]*(?:[eE][-+]?\d+)?)");
    const auto hasFigure = [&](std::string_view row) {
        return matchesWhole(layout.split(row).entry, figure);
    };
    constexpr std::size_t LastColumn = 5;
    for (layout.entryColumn = 2; layout.entryColumn <= LastColumn; ++layout.entryColumn) {
        if (!std::ranges::all_of(rows, hasFigure))
            return layout.entryColumn;
    }
    return 0;
}

/// Rank, count, perhaps further figures, and then the words. Unless AntConc's totals stand above them, the
/// ranks must rise from 1 and the counts fall.
std::optional<CountsLayout> rankedLayout(const Lines &lines, char separator)
{
    CountsLayout layout{.separator = separator, .quoted = separator != '\t'};
    const auto isRow = [&](std::string_view line) {
        const CountsLayout::Line cells = layout.split(line);
        return countOf(unquoted(cells.entry)) && countOf(cells.count);
    };
    const auto top = lines.begin() + std::ptrdiff_t(std::min(lines.size(), MaxPreambleLines + 1));
    const auto first = std::find_if(lines.begin(), top, isRow);
    if (first == top)
        return std::nullopt;
    Lines rows;
    std::copy_if(first, lines.end(), std::back_inserter(rows), isRow);

    if (std::none_of(lines.begin(), first, isAntConcTotal)) {
        const auto isComment = [](std::string_view line) {
            return trimmed(line).empty() || line.starts_with('#');
        };
        const auto countIn = [&](std::string_view row) { return *countOf(layout.split(row).count); };
        std::uint64_t rank = 0;
        const auto hasNextRank = [&](std::string_view row) {
            return countOf(unquoted(layout.split(row).entry)) == ++rank;
        };
        constexpr std::uint64_t HighestRating = 10;
        if (!std::all_of(lines.begin(), first, isComment) || !std::ranges::all_of(rows, hasNextRank)
            || !std::ranges::is_sorted(rows, std::greater(), countIn)
            || countIn(rows.front()) <= HighestRating || countIn(rows.front()) == countIn(rows.back()))
            return std::nullopt;
    }
    // A row that is broken is no title.
    const auto isTitle = [&](std::string_view line) {
        return contains(line, "#") || contains(line, ": ") || std::ranges::none_of(line, isDigit);
    };
    layout.preambleLines = std::uint64_t(std::find_if_not(lines.begin(), first, isTitle) - lines.begin());
    layout.quoted = layout.quoted || first->starts_with('"');
    layout.entryColumn = wordColumn(rows, layout);
    const auto isShort = [&](std::string_view row) {
        return std::ranges::count(layout.split(row).entry, ' ') < 5;
    };
    return layout.entryColumn > 0 && (layout.preambleLines > 0 || std::ranges::all_of(rows, isShort))
               ? std::optional(layout)
               : std::nullopt;
}

/// Google's sums for each year: "year,matches,pages,volumes" between tabs, or in 2009 a year a line.
bool isBooksTotals(std::string_view plainName, std::string_view head)
{
    static const RE2 sums(R"(\s*\d{4}(?:,\d+){3}(?:\t\d{4}(?:,\d+){3})+\s*)");
    static const RE2 year(R"(\d{4}(?:[,\t]\d+){3})");
    return matchesWhole(head, sums) || (contains(plainName, "totalcounts") && matchesWithin(head, year));
}

/// In a file that is not named as a table, a comma may be part of the text, unless every line is a row.
bool isAllRows(const Lines &lines, const CountsLayout &layout)
{
    static const RE2 row(R"([^,;]*[^\d\s,;][,;]\d+|)");
    return lines.size() >= 3 && layout.preambleLines == 0
           && std::ranges::all_of(lines,
                                  [](std::string_view line) { return matchesWhole(trimmed(line), row); });
}

/// "the 500": so common in other text that only a long list by falling count is believed.
bool isSpacedList(const Lines &lines)
{
    std::uint64_t previous = -1;
    for (std::string_view line : lines) {
        takeUntil(line, ' ');
        const std::optional<std::uint64_t> count = wholeNumber(line);
        if (!count || *count > std::exchange(previous, *count))
            return false;
    }
    return lines.size() >= 20;
}

} // namespace

CountsLayout::Line CountsLayout::split(std::string_view line) const
{
    if (columns == Columns::Leipzig) {
        takeUntil(line, '\t');
        const std::string_view entry = takeUntil(line, '\t');
        return {entry, trimmed(line.substr(line.rfind('\t') + 1))};
    }
    Line parts;
    for (std::size_t column = 0; column <= std::max(entryColumn, countColumn); ++column) {
        const std::string_view cell = takeCell(line, separator, quoted);
        if (column == entryColumn)
            parts.entry = quoted ? unquoted(cell) : cell;
        else if (column == countColumn)
            parts.count = unquoted(cell);
    }
    parts.rest = line;
    return parts;
}

std::optional<std::uint64_t> countOf(std::string_view cell)
{
    if (const std::optional<std::uint64_t> count = wholeNumber(cell))
        return count;
    if (contains(cell, "e+") || contains(cell, "E+"))
        return scientificCount(cell);
    // Three zeros could be a thousand.
    if (cell.ends_with(".0") || cell.ends_with(".00"))
        cell = cell.substr(0, cell.rfind('.'));
    return wholeNumber(cell);
}

std::optional<CountsLayout> CountsLayout::detect(std::string_view plainName, std::string_view head,
                                                 bool wholeLines)
{
    if (isBooksTotals(plainName, head))
        return CountsLayout{Columns::BooksTotals};

    constexpr std::size_t SampledLines = 200;
    Lines lines;
    while (!head.empty() && lines.size() < SampledLines)
        lines.push_back(takeUntil(head, '\n'));

    if (isWeb1tData(plainName) && plainName != "vocab")
        return CountsLayout{};
    for (const char separator : {'\t', ';', ','}) {
        if (const std::optional<CountsLayout> ranked = rankedLayout(lines, separator))
            return ranked;
    }
    if (std::ranges::any_of(lines, [](std::string_view line) { return contains(line, "\t"); })) {
        static const RE2 books2020(R"([^\t]+(?:\t\d{4},\d+,\d+)+[\t\d,]*)");
        static const RE2 books2012(R"([^\t]+\t(?:1[4-9]|20)\d\d(?:\t\d*){1,3})");
        static const RE2 leipzig(R"(\d+\t[^\t]*(?:\t[^\t]*)?\t\d+)");
        // One whole row is enough where the name says so, or where the other is the end of a download.
        const bool namedSo = plainName.starts_with("googlebooks-") || contains(plainName, "-of-0");
        const Lines telling(lines.begin(), namedSo || lines.size() == 2 ? lines.begin() + 1 : lines.end());
        if (mostMatch(telling, books2020))
            return CountsLayout{Columns::Books2020};
        if (mostMatch(lines, books2012)
            || (std::ranges::count(lines.front(), '\t') > 2 && mostMatch(telling, books2012)))
            return CountsLayout{.columns = Columns::Books2012,
                                .hasVolumes = std::ranges::count(lines.front(), '\t') > 2};
        if (plainName.ends_with("words.txt") && mostMatch(lines, leipzig))
            return CountsLayout{Columns::Leipzig};
        return plainLayout(lines, '\t', wholeLines);
    }
    for (const char separator : {';', ','}) {
        const std::optional<CountsLayout> layout = plainLayout(lines, separator, wholeLines);
        if (layout
            && (isOneOf(suffixOf(plainName), "csv tsv") || layout->hasHeader
                || (!wholeLines && isAllRows(lines, *layout))))
            return layout;
    }
    return !wholeLines && isSpacedList(lines) ? std::optional(CountsLayout{.separator = ' '}) : std::nullopt;
}

bool isWeb1tData(std::string_view plainName)
{
    return isOneOf(plainName, "vocab vocab_cs")
           || (plainName.size() > 4 && isDigit(plainName[0]) && plainName.substr(1, 3) == "gm-"
               && wholeNumber(plainName.substr(4)));
}

bool isWeb1tExtra(std::string_view path, std::string_view plainName)
{
    return (plainName == "total" && (contains(path, "1gms/") || !contains(path, "/")))
           || (plainName.ends_with("gm.idx") && plainName.size() == 7);
}

} // namespace gramscope::ingest
