#include "ui/models/rowexport.h"

#include <deque>

namespace gramscope::ui {

namespace {

/// Turns the values of a row into cells, and keeps the UTF-8 that they view.
class CellEncoder
{
public:
    Cell operator()(std::uint64_t count) const { return count; }
    Cell operator()(double decimal) const { return decimal; }
    Cell operator()(const QString &text) { return encode(text); }

    Cell operator()(const QStringList &words)
    {
        std::vector<std::string_view> &list = m_lists.emplace_back();
        for (const QString &word : words)
            list.push_back(encode(word));
        return std::span<const std::string_view>(list);
    }

    void clear()
    {
        m_texts.clear();
        m_lists.clear();
    }

private:
    std::string_view encode(const QString &text) { return m_texts.emplace_back(text.toStdString()); }

    std::deque<std::string> m_texts;
    std::deque<std::vector<std::string_view>> m_lists;
};

void writeRows(analysis::TableWriter &writer, const std::vector<ResultColumn> &columns,
               const ResultRows &rows)
{
    CellEncoder encoder;
    std::vector<Cell> cells;
    for (const ResultRow &row : rows) {
        for (std::size_t column = 0; column < columns.size(); ++column) {
            if (!columns[column].key.isEmpty())
                cells.push_back(std::visit(encoder, row.cells[column].value));
        }
        writer.addRow(cells);
        cells.clear();
        encoder.clear();
    }
}

} // namespace

std::uint64_t exportRows(const RowSource &source, const QString &path, analysis::TableFormat format,
                         jobs::Job &job)
{
    const std::vector<ResultColumn> columns = source.columns();
    QStringList keys;
    for (const ResultColumn &column : columns) {
        if (!column.key.isEmpty())
            keys << column.key;
    }
    std::uint64_t written = 0;
    analysis::exportTable(path, format, keys, [&](analysis::TableWriter &writer) {
        const auto write = [&](const ResultRows &rows) {
            writeRows(writer, columns, rows);
            written += rows.size();
        };
        source.forEach(write, job);
    });
    return written;
}

QString rowsAsCells(const RowSource &source, const std::vector<Page> &ranges, jobs::Job &job)
{
    const std::vector<ResultColumn> columns = source.columns();
    std::string text;
    analysis::TableWriter writer(analysis::TableFormat::Tsv, {},
                                 [&](std::string_view piece) { text += piece; });
    for (const Page &range : ranges)
        source.forEachIn(
            range, [&](const ResultRows &rows) { writeRows(writer, columns, rows); }, job);
    writer.flush();
    return QString::fromStdString(text);
}

} // namespace gramscope::ui
