#include "engine/ingest/readers/countslayout.h"

#include "engine/ingest/strings.h"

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
    return !line.entry.empty() && wholeNumber(line.count) && std::ranges::count(line.entry, ' ') < 5
           && !contains(trimmed(line.rest), " ");
}

bool namesCounts(const CountsLayout::Line &header)
{
    const std::string label = lowered(header.count);
    const bool counts = label.starts_with("freq") || label.ends_with("count")
                        || isOneOf(label, "counts n f occurrences total");
    return counts && !isOneOf(lowered(header.entry), "text body content");
}

std::optional<CountsLayout> plainLayout(const Lines &lines, char separator, bool wholeLines)
{
    CountsLayout layout{.separator = separator, .quoted = separator == ',' || separator == ';'};
    const auto isRow = [&](std::string_view line) { return isCountRow(layout.split(line)); };
    const auto isFilled = [&](std::string_view line) { return !layout.split(line).entry.empty(); };
    auto first = std::ranges::find_if(lines, isRow);
    if (first == lines.end() || std::size_t(first - lines.begin()) > MaxPreambleLines)
        return std::nullopt;
    // Entries without a count may come first.
    while (first != lines.begin() && isFilled(first[-1]) && layout.split(first[-1]).count.empty()
           && (wholeLines || !contains(trimmed(first[-1]), " ")))
        --first;
    layout.preambleLines = std::uint64_t(first - lines.begin());

    const std::span preamble(lines.begin(), first);
    const std::span body(first, lines.end());
    const auto rows = std::ranges::count_if(body, isRow);
    const bool headed =
        std::ranges::any_of(preamble, [&](auto line) { return namesCounts(layout.split(line)); });
    const bool otherHeader = !headed && std::ranges::any_of(preamble, [&](auto line) {
        return isOneOf(lowered(layout.split(line).entry), "text body content id");
    });
    const auto all = [&](auto test) {
        return std::ranges::all_of(
            body, [&](std::string_view line) { return !isRow(line) || test(layout.split(line)); });
    };
    const auto isQuoted = [](const CountsLayout::Line &line) { return unquoted(line.entry) != line.entry; };
    layout.quoted = layout.quoted || all(isQuoted);

    if (3 * rows < 2 * std::ranges::count_if(body, isFilled) || otherHeader)
        return std::nullopt;
    if (headed)
        return layout;
    // Where counts are optional, nothing tells a title from an entry.
    if (wholeLines && separator == '\t' && rows < std::ranges::count_if(body, isFilled))
        return CountsLayout{};
    const bool figuresOnly =
        all([](auto line) { return line.entry.find_first_not_of("0123456789.,- ") == line.entry.npos; });
    const bool labels = all([](auto line) { return *wholeNumber(line.count) <= 1; })
                        && !all([](auto line) { return *wholeNumber(line.count) == 1; });
    if (((figuresOnly || labels) && !wholeLines) || rows < 2 * std::ranges::count_if(preamble, isFilled))
        return std::nullopt;
    if (separator != '\t' && !all([](auto line) { return !contains(line.entry, " "); }))
        return std::nullopt;
    return layout;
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
    std::size_t end = 0;
    if (quoted && line.starts_with('"')) {
        for (end = line.find('"', 1); end != line.npos && line.substr(end).starts_with("\"\"");)
            end = line.find('"', end + 2);
    }
    end = std::min(line.find(separator, end == line.npos ? 0 : end), line.size());
    const std::string_view entry = trimmed(line.substr(0, end));
    line.remove_prefix(std::min(end + 1, line.size()));
    const std::string_view count = unquoted(trimmed(takeUntil(line, separator)));
    return {quoted ? unquoted(entry) : entry, count, line};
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
        static const RE2 books2020(R"([^\t]+(?:\t\d{4},\d+,\d+)+)");
        static const RE2 books2012(R"([^\t]+\t(?:1[4-9]|20)\d\d(?:\t\d+){2,3})");
        static const RE2 leipzig(R"(\d+\t[^\t]*(?:\t[^\t]*)?\t\d+)");
        if (mostMatch(lines, books2020))
            return CountsLayout{Columns::Books2020};
        if (mostMatch(lines, books2012))
            return CountsLayout{Columns::Books2012};
        if (plainName.ends_with("words.txt") && mostMatch(lines, leipzig))
            return CountsLayout{Columns::Leipzig};
        return plainLayout(lines, '\t', wholeLines);
    }
    for (const char separator : {';', ','}) {
        const std::optional<CountsLayout> layout = plainLayout(lines, separator, wholeLines);
        // In a file that is not named as a table, only a header shows that a comma is no part of the entry.
        if (layout && (isOneOf(suffixOf(plainName), "csv tsv") || layout->preambleLines > 0))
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
