#include "app/cli/answerprinter.h"

#include "app/cli/terminal.h"
#include "app/cli/texttable.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"

namespace gramscope::cli {

namespace {

class JsonPrinter : public AnswerPrinter
{
public:
    explicit JsonPrinter(const QStringList &columns)
        : m_format(columns)
    {
    }

    void begin(const Summary &summary) override
    {
        if (summary.query)
            addMember("query", *summary.query);
        addMember("total", summary.total);
        for (const auto &[key, value] : summary.more)
            addMember(key, value);
        m_line +=
            ",\"micros\":" + QByteArray::number(summary.micros, 'f', 3).toStdString() + ",\"results\":[";
        m_isFirstRow = true;
    }

    void addRow(std::span<const Cell> cells) override
    {
        if (!std::exchange(m_isFirstRow, false))
            m_line += ',';
        m_format.append(m_line, cells);
        if (m_line.size() > 64 << 10)
            printBuffered("");
    }

    void end() override { printBuffered("]}\n"); }

    void skip(const std::string &query, const Error &error) override
    {
        addMember("query", query);
        addMember("error", error.what());
        printBuffered("}\n");
    }

private:
    void addMember(const char *key, const Cell &value)
    {
        analysis::appendJson(m_line.append(m_line.empty() ? "{\"" : ",\"").append(key).append("\":"), value);
    }

    void printBuffered(std::string_view ending)
    {
        print(m_line.append(ending));
        m_line.clear();
    }

    analysis::JsonObjectFormat m_format;
    std::string m_line;
    bool m_isFirstRow = true;
};

class CsvPrinter : public AnswerPrinter
{
public:
    CsvPrinter(const QStringList &columns, bool withQuery)
        : m_writer(analysis::TableFormat::Csv,
                   withQuery ? QStringList(QStringLiteral("query")) + columns : columns, print)
        , m_withQuery(withQuery)
    {
        m_writer.flush();
    }

    void begin(const Summary &summary) override { m_query = summary.query.value_or(""); }

    void addRow(std::span<const Cell> cells) override
    {
        m_cells.assign(m_withQuery ? 1 : 0, m_query);
        m_cells.insert(m_cells.end(), cells.begin(), cells.end());
        m_writer.addRow(m_cells);
    }

    void end() override { m_writer.flush(); }

private:
    analysis::TableWriter m_writer;
    bool m_withQuery;
    std::string m_query;
    std::vector<Cell> m_cells;
};

class TablePrinter : public AnswerPrinter
{
public:
    explicit TablePrinter(QStringList columns)
        : m_columns(std::move(columns))
    {
    }

    void begin(const Summary &summary) override
    {
        const QString total = QString::number(summary.total);
        const QString time = readable(summary.micros / 1000);
        QString line = summary.query
                           ? Tr::tr("%1: %2 found in %3 ms").arg(toQString(*summary.query), total, time)
                           : Tr::tr("%1 found in %2 ms").arg(total, time);
        for (const auto &[key, value] : summary.more)
            line += QStringLiteral("; %1 %2").arg(QLatin1StringView(key), readable(value));
        printLine(line);
        m_table.reset();
    }

    void addRow(std::span<const Cell> cells) override
    {
        if (!m_table)
            m_table.emplace(m_columns);
        QStringList texts;
        for (const Cell &cell : cells) {
            if (analysis::isNumber(cell) || m_columns[texts.size()] == u"before")
                m_table->alignRight(texts.size());
            texts << readable(cell);
        }
        m_table->addRow(texts);
    }

    void end() override
    {
        if (m_table)
            m_table->flush();
    }

private:
    static QString readable(const Cell &cell)
    {
        const auto *real = std::get_if<double>(&cell);
        return real ? QString::number(*real, 'f', 3) : toQString(analysis::plainText(cell));
    }

    QStringList m_columns;
    std::optional<TextTable> m_table;
};

} // namespace

void AnswerPrinter::checkChoice(const Arguments &arguments)
{
    if (arguments.has("json") && arguments.has("csv"))
        throw usageError(Tr::tr("Give --json or --csv, not both."));
}

std::unique_ptr<AnswerPrinter> AnswerPrinter::create(const Arguments &arguments, const QStringList &columns)
{
    if (arguments.has("json"))
        return std::make_unique<JsonPrinter>(columns);
    if (arguments.has("csv"))
        return std::make_unique<CsvPrinter>(columns, arguments.has("queries"));
    return std::make_unique<TablePrinter>(columns);
}

} // namespace gramscope::cli
