#include "engine/ingest/tables/countslayout.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/base/strings.h"

#include <re2/re2.h>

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
        matching += RE2::FullMatch(trimmed(line), pattern);
    }
    return matching > 0 && 3 * matching >= 2 * filled;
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
                "word words type token term lemma form wordform entry ngram n-gram bigram trigram phrase"))
            entry = column;
        else if (!count && isOneOf(label, "count counts freq freq. frequency occurrences"))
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
        return std::ranges::any_of(toQString(layout.split(line).count), [](QChar c) { return c.isDigit(); });
    });
    // Entries without a count may come first.
    for (; first != lines.begin(); --first) {
        const CountsLayout::Line above = layout.split(first[-1]);
        if (above.entry.empty() || !above.count.empty() || (!wholeLines && contains(above.entry, " ")))
            break;
    }
    return std::size_t(first - lines.begin());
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
    const bool few = 3 * rows.size() < 2 * filled || rows.size() < titles + (titles > 0);
    return figures || labels || phrases || few ? std::nullopt : std::optional(layout);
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
    // Three zeros could be a thousand.
    if (cell.ends_with(".0") || cell.ends_with(".00"))
        cell = cell.substr(0, cell.rfind('.'));
    return wholeNumber(cell);
}

std::optional<CountsLayout> CountsLayout::detect(std::string_view plainName, std::string_view head,
                                                 bool wholeLines)
{
    constexpr std::size_t SampledLines = 200;
    Lines lines;
    while (!head.empty() && lines.size() < SampledLines)
        lines.push_back(takeUntil(head, '\n'));

    if (isWeb1tData(plainName) && plainName != "vocab")
        return CountsLayout{};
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
        // In a file that is not named as a table, only a header shows that a comma is no part of the entry.
        if (layout && (isOneOf(suffixOf(plainName), "csv tsv") || layout->hasHeader))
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
