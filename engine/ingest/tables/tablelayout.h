#pragma once

#include "engine/ingest/base/options.h"
#include "engine/ingest/tables/rows.h"

namespace gramscope::ingest {

/// What the first rows of a CSV file or a sheet say about all of it.
struct TableLayout
{
    static constexpr std::size_t SampledRows = 200;

    static TableLayout detect(std::string_view head, std::string_view suffix, const Options &options);
    /// For rows that are already cut into cells. The dialect is left as it is.
    static TableLayout detect(const std::vector<Row> &sample, const Options &options);

    CsvDialect dialect;
    std::size_t titleRows = 0;
    bool hasHeader = false;
    bool headerIsCertain = false; ///< The user said so, or it holds a name that we know.
    bool isEven = false; ///< Most rows have as many cells as the first.
    std::vector<std::string> columns; ///< Their names, or numbers from 1.
    std::optional<std::size_t> textColumn; ///< Absent if the chosen one does not exist.
    bool textIsGuessed = false;
    std::optional<std::size_t> nameColumn;
};

} // namespace gramscope::ingest
