#include "engine/ingest/tables/rows.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"

#include <map>

namespace gramscope::ingest {

namespace {

bool namesSeparator(std::string_view head)
{
    return head.size() > 5 && head.starts_with("sep=") && head[5] == '\n';
}

/// The share of rows that fit, less those that are quoted wrongly; 0 if there is just one column.
double evenness(const std::vector<Row> &rows)
{
    const std::size_t width = usualWidth(rows);
    if (width < 2)
        return 0;
    // A header is the best witness, as it has no punctuation of its own.
    const auto first = std::ranges::find_if(rows, [](const Row &row) { return row.cells.size() > 1; });
    const auto fits = [&](const Row &row) { return row.cells.size() == width && !row.strayQuote; };
    return double(std::ranges::count_if(rows, fits)) / double(rows.size()) + (fits(*first) ? 0.25 : 0);
}

} // namespace

CsvDialect CsvDialect::detect(std::string_view head, std::string_view suffix)
{
    if (namesSeparator(head))
        return {head[4]};
    CsvDialect best{suffix == "csv" ? ',' : '\t'};
    double bestScore = 0;
    // Prose is full of commas and seldom has a tab, so of two that do equally well the rarer wins.
    for (const CsvDialect dialect : {CsvDialect{'\t'}, {'\t', false}, {';'}, {'|'}, {','}}) {
        if (suffix == "tsv" && dialect.separator != '\t' && contains(head, "\t"))
            break;
        const double score = evenness(RowReader::sample(head, dialect, 200));
        if (score > bestScore) {
            best = dialect;
            bestScore = score;
        }
    }
    return best;
}

std::size_t Row::width() const
{
    std::size_t count = cells.size();
    while (count > 0 && trimmed(cells[count - 1]).empty())
        --count;
    return count;
}

RowReader::RowReader(Stream &text, CsvDialect dialect)
    : m_text(text)
    , m_dialect(dialect)
{
    if (namesSeparator(m_text.head(6))) {
        m_text.skip(6);
        ++m_line;
    }
}

bool RowReader::next(Row &row)
{
    while (!m_text.peek(1).empty()) {
        readRow(row);
        if (row.width() > 0)
            return true;
    }
    m_text.throwIfBroken();
    return false;
}

std::vector<Row> RowReader::sample(std::string_view head, CsvDialect dialect, std::size_t count)
{
    MemorySource source(head);
    Stream text(source);
    RowReader reader(text, dialect);
    std::vector<Row> rows;
    for (Row row; rows.size() < count && reader.next(row);)
        rows.push_back(row);
    return rows;
}

void RowReader::readRow(Row &row)
{
    constexpr std::size_t MaxCells = 1 << 20;
    row.cells.clear();
    row.line = m_line++;
    row.strayQuote = false;
    const char enders[] = {m_dialect.separator, '\n'};
    for (bool more = true; more;) {
        if (row.cells.size() == MaxCells)
            throw BadInput::tooLarge(MaxRecordBytes);
        std::string &cell = row.cells.emplace_back();
        if (m_dialect.quoted && m_text.head(2) == " \"")
            m_text.skip(1);
        const bool opensQuote = m_dialect.quoted && m_text.peek(1).starts_with('"');
        if (!opensQuote || !readQuoted(cell)) {
            row.strayQuote |= opensQuote;
            cell = m_text.head(find({enders, 2}, 0));
            m_text.skip(cell.size());
        }
        const std::string_view ender = m_text.head(1);
        more = ender.starts_with(m_dialect.separator);
        m_text.skip(ender.size());
    }
}

bool RowReader::readQuoted(std::string &cell)
{
    std::size_t close = find("\"", 1);
    while (m_text.head(close + 2).substr(close) == "\"\"")
        close = find("\"", close + 2);
    std::size_t end = close + 1;
    while (m_text.peek(end + 1).size() > end && m_text.peek(end + 1)[end] == ' ')
        ++end;
    const std::string_view ahead = m_text.peek(end + 1);
    if (close == ahead.size()
        || (end < ahead.size() && ahead[end] != m_dialect.separator && ahead[end] != '\n'))
        return false;

    for (std::string_view inside = ahead.substr(1, close - 1); !inside.empty();) {
        const std::size_t length = std::min(inside.find('"'), inside.size() - 1) + 1;
        cell += inside.substr(0, length);
        inside.remove_prefix(std::min(length + 1, inside.size()));
    }
    m_line += std::uint64_t(std::ranges::count(cell, '\n'));
    m_text.skip(end);
    return true;
}

/// How far ahead the first of these bytes is, or else the end.
std::size_t RowReader::find(std::string_view bytes, std::size_t from)
{
    for (std::string_view ahead; (ahead = m_text.peek(from + 1)).size() > from; from = ahead.size()) {
        const auto isWanted = [&](char byte) { return byte == bytes.front() || byte == bytes.back(); };
        const auto found = std::find_if(ahead.begin() + from, ahead.end(), isWanted);
        if (found != ahead.end())
            return std::size_t(found - ahead.begin());
        if (ahead.size() > MaxRecordBytes)
            throw BadInput::tooLarge(MaxRecordBytes);
    }
    return from;
}

std::size_t usualWidth(const std::vector<Row> &rows)
{
    std::map<std::size_t, std::size_t> counts;
    for (const Row &row : rows)
        ++counts[row.cells.size()];
    std::size_t usual = 0;
    for (std::size_t most = 0; const auto &[width, count] : counts) {
        if (count >= most) {
            usual = width;
            most = count;
        }
    }
    return usual;
}

} // namespace gramscope::ingest
