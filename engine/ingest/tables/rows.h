#pragma once

#include "engine/ingest/base/stream.h"

#include <vector>

namespace gramscope::ingest {

struct CsvDialect
{
    /// The one that gives the evenest rows. A line "sep=;" settles it.
    static CsvDialect detect(std::string_view head, std::string_view suffix);

    char separator = ',';
    bool quoted = true; ///< Files with tabs often give quotes no meaning.
};

struct Row
{
    /// Without the blank cells at its end.
    std::size_t width() const;

    std::vector<std::string> cells;
    std::uint64_t line = 0;
    /// A cell opens a quote and does not close it at its end, so it was taken as it is.
    bool strayQuote = false;
};

/// Reads rows as RFC 4180 has them, and passes over the blank ones.
class RowReader
{
public:
    RowReader(Stream &text, CsvDialect dialect);

    /// False at the end. Throws BadInput if the text breaks off, or a row is too large.
    bool next(Row &row);
    /// Up to `count` rows from the start of some text.
    static std::vector<Row> sample(std::string_view head, CsvDialect dialect, std::size_t count);

private:
    void readRow(Row &row);
    bool readQuoted(std::string &cell);
    std::size_t find(std::string_view bytes, std::size_t from);

    Stream &m_text;
    CsvDialect m_dialect;
    std::uint64_t m_line = 1;
};

/// The commonest number of cells, and of two as common the greater.
std::size_t usualWidth(const std::vector<Row> &rows);

} // namespace gramscope::ingest
