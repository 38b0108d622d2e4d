#pragma once

#include "engine/core/cell.h"

#include <QStringList>

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <variant>

namespace gramscope::analysis {

enum class TableFormat {
    Csv, ///< RFC 4180.
    ExcelCsv, ///< The same after a byte-order mark, without which Excel misreads UTF-8.
    Tsv, ///< Quoted as spreadsheets expect, so it also suits the clipboard.
    JsonLines,
};

// Words are an array in JSON, and elsewhere one cell with spaces. Fields are a JSON object everywhere.
bool isNumber(const Cell &cell);
std::string plainText(const Cell &cell);
void appendJson(std::string &out, const Cell &cell);

/// Writes cells as JSON objects with the same keys each time.
class JsonObjectFormat
{
public:
    explicit JsonObjectFormat(const QStringList &keys);

    void append(std::string &out, std::span<const Cell> cells) const;

private:
    std::vector<std::string> m_prefixes;
};

/// Writes rows as they come, in UTF-8, with numbers that follow no locale. In CSV and TSV, text that a
/// spreadsheet would take for a formula gets an apostrophe before it.
class TableWriter
{
public:
    using Write = std::function<void(std::string_view)>;

    /// The columns make the header row, or the keys of JSON. CSV and TSV may have none.
    TableWriter(TableFormat format, const QStringList &columns, Write write);

    void addRow(std::span<const Cell> cells);
    void addRow(std::initializer_list<Cell> cells) { addRow(std::span(cells.begin(), cells.size())); }

    /// Writes what is buffered. Due at the end.
    void flush();

private:
    TableFormat m_format;
    JsonObjectFormat m_json;
    Write m_write;
    std::string m_buffer;
};

/// Lets `fill` add the rows. The file appears whole or not at all; failures throw Error.
void exportTable(const QString &path, TableFormat format, const QStringList &columns,
                 const std::function<void(TableWriter &)> &fill);

} // namespace gramscope::analysis
