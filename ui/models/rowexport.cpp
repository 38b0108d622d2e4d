#include "ui/models/rowexport.h"

#include <deque>

namespace gramscope::ui {

namespace {

/// Turns the values of a row into cells, and keeps the UTF-8 that they view.
class CellEncoder
{
public:
    Cell operator()(std::uint64_t count) const { return count; }
    Cell operator()(double decimal) const { return analysis::roundedForExport(decimal); }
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

bool isExported(const ResultColumn &column, const QStringList &leftOut)
{
    return !column.key.isEmpty() && !leftOut.contains(column.key);
}

RowSource::Visitor asCells(const RowSource &source, const QStringList &leftOut,
                           analysis::TableFile::RowVisitor visit)
{
    return [columns = source.columns(), leftOut, visit = std::move(visit)](const ResultRows &rows) {
        CellEncoder encoder;
        std::vector<Cell> cells;
        for (const ResultRow &row : rows) {
            for (std::size_t column = 0; column < columns.size(); ++column) {
                if (isExported(columns[column], leftOut))
                    cells.push_back(std::visit(encoder, row.cells[column].value));
            }
            visit(cells);
            cells.clear();
            encoder.clear();
        }
    };
}

} // namespace

std::uint64_t exportRows(const RowSource &source, const QStringList &leftOut, analysis::TableFile file,
                         analysis::TableFile::Format format, jobs::Job &job)
{
    for (const ResultColumn &column : source.columns()) {
        if (isExported(column, leftOut))
            file.columns.push_back(
                {column.key.toStdString(), !column.isText() || column.style == ResultColumn::Style::Before});
    }
    std::uint64_t written = 0;
    file.forEachRow = [&](const analysis::TableFile::RowVisitor &visit) {
        written = 0;
        const auto count = [&](std::span<const Cell> cells) {
            visit(cells);
            ++written;
        };
        source.forEach(asCells(source, leftOut, count), job);
    };
    file.save(format);
    return written;
}

QString rowsAsCells(const RowSource &source, const QStringList &leftOut, const std::vector<Page> &ranges,
                    jobs::Job &job)
{
    std::string text;
    analysis::TableWriter writer(analysis::TableFormat::Tsv, {},
                                 [&](std::string_view piece) { text += piece; });
    for (const Page &range : ranges)
        source.forEachIn(
            range, asCells(source, leftOut, [&](std::span<const Cell> cells) { writer.addRow(cells); }), job);
    writer.flush();
    return QString::fromStdString(text);
}

} // namespace gramscope::ui
