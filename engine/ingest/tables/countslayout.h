#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace gramscope::ingest {

/// How the lines of a counted collection are laid out.
struct CountsLayout
{
    enum class Columns {
        Plain, ///< Words, count, and perhaps more.
        Leipzig, ///< Number, word, perhaps the word again, count.
        Books2012, ///< Words, year, matches, volumes.
        Books2020, ///< Words, then any number of "year,matches,volumes".
        BooksTotals, ///< No words, only the sums for each year.
    };

    struct Line
    {
        std::string_view entry;
        std::string_view count; ///< Empty if the line has none.
        std::string_view rest;
    };

    /// Absent unless the lines are plainly counts. `wholeLines` says that an entry needs no count.
    static std::optional<CountsLayout> detect(std::string_view plainName, std::string_view head,
                                              bool wholeLines);

    bool isBooks() const { return columns != Columns::Plain && columns != Columns::Leipzig; }
    Line split(std::string_view line) const;

    Columns columns = Columns::Plain;
    char separator = '\t';
    bool quoted = false;
    bool hasHeader = false; ///< One that names the columns.
    bool hasVolumes = false; ///< Of Books2012. Without them, a row that is cut short cannot be told.
    std::size_t entryColumn = 0;
    std::size_t countColumn = 1;
    std::uint64_t preambleLines = 0; ///< A title and a header.
};

/// Digits, which a spreadsheet may have followed with ".0", or a number such as "1e+05".
std::optional<std::uint64_t> countOf(std::string_view cell);

/// Whether it is named as a shard or the vocabulary of Web 1T.
bool isWeb1tData(std::string_view plainName);
/// Whether it is Web 1T's total, or an index of its shards.
bool isWeb1tExtra(std::string_view path, std::string_view plainName);

} // namespace gramscope::ingest
