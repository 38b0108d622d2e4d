#include "engine/analysis/tablewriter.h"

#include "engine/core/error.h"
#include "engine/core/savefile.h"
#include "engine/core/tr.h"
#include "engine/text/utf8.h"

#include <array>
#include <charconv>
#include <cmath>

namespace gramscope::analysis {

namespace {

template<typename Number>
void appendNumber(std::string &out, Number value)
{
    std::array<char, 32> digits{};
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
}

void appendJsonString(std::string &out, std::string_view text)
{
    const auto isPlain = [](char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; };
    out += '"';
    for (std::size_t at = 0; at < text.size();) {
        const auto plain =
            std::size_t(std::find_if_not(text.begin() + at, text.end(), isPlain) - text.begin()) - at;
        out.append(text.substr(at, plain));
        if ((at += plain) == text.size())
            break;
        const char32_t character = text::nextCharacter(text, at);
        if (character == '"' || character == '\\') {
            out.append({'\\', char(character)});
        } else if (character == '\n') {
            out += "\\n";
        } else if (character < 0xa0 || character == U'\u2028' || character == U'\u2029') {
            // Some readers of JSON Lines take these for line ends, and terminals for commands.
            out += "\\u";
            for (int shift = 12; shift >= 0; shift -= 4)
                out += "0123456789abcdef"[character >> shift & 15];
        } else {
            text::appendCharacter(out, character);
        }
    }
    out += '"';
}

bool looksLikeFormula(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return text.starts_with('\t') || text.starts_with('\r')
           || (first != text.npos && std::string_view("=+-@").find(text[first]) != text.npos);
}

void appendField(std::string &out, std::string_view text, char separator)
{
    // Semicolons and tabs are quoted too: some spreadsheets split at them unasked.
    const bool quoted = text.find_first_of("\"\r\n\t;") != text.npos || text.find(separator) != text.npos;
    if (quoted)
        out += '"';
    if (looksLikeFormula(text))
        out += '\'';
    for (const char byte : text)
        out.append(byte == '"' ? 2 : 1, byte);
    if (quoted)
        out += '"';
}

} // namespace

std::string plainText(const Cell &cell)
{
    std::string text;
    if (const auto *words = std::get_if<std::span<const std::string_view>>(&cell)) {
        for (const std::string_view word : *words)
            text.append(text.empty() ? "" : " ").append(word);
    } else if (const auto *view = std::get_if<std::string_view>(&cell)) {
        text = *view;
    } else {
        appendJson(text, cell);
    }
    return text;
}

bool isNumber(const Cell &cell)
{
    return std::holds_alternative<std::uint64_t>(cell) || std::holds_alternative<double>(cell);
}

void appendJson(std::string &out, const Cell &cell)
{
    if (const auto *text = std::get_if<std::string_view>(&cell)) {
        appendJsonString(out, *text);
    } else if (const auto *count = std::get_if<std::uint64_t>(&cell)) {
        appendNumber(out, *count);
    } else if (const auto *real = std::get_if<double>(&cell)) {
        if (std::isfinite(*real))
            appendNumber(out, *real);
        else
            out += "null";
    } else if (const auto *fields = std::get_if<std::span<const Field>>(&cell)) {
        out += '{';
        for (const Field &field : *fields) {
            appendJsonString(out.append(&field == fields->data() ? "" : ","), field.name);
            out += ':';
            if (field.isLiteral)
                out += field.value;
            else
                appendJsonString(out, field.value);
        }
        out += '}';
    } else {
        out += '[';
        for (const std::string_view word : std::get<std::span<const std::string_view>>(cell)) {
            if (out.back() != '[')
                out += ',';
            appendJsonString(out, word);
        }
        out += ']';
    }
}

JsonObjectFormat::JsonObjectFormat(const QStringList &keys)
{
    for (const QString &key : keys) {
        std::string prefix = m_prefixes.empty() ? "" : ",";
        appendJsonString(prefix, key.toStdString());
        m_prefixes.push_back(prefix + ':');
    }
}

void JsonObjectFormat::append(std::string &out, std::span<const Cell> cells) const
{
    out += '{';
    for (std::size_t column = 0; column < cells.size(); ++column)
        appendJson(out.append(m_prefixes.at(column)), cells[column]);
    out += '}';
}

TableWriter::TableWriter(TableFormat format, const QStringList &columns, Write write)
    : m_format(format)
    , m_json(columns)
    , m_write(std::move(write))
{
    if (format == TableFormat::ExcelCsv)
        m_buffer = "\xef\xbb\xbf";
    if (format != TableFormat::JsonLines && !columns.isEmpty()) {
        std::vector<std::string> names;
        for (const QString &column : columns)
            names.push_back(column.toStdString());
        addRow(std::vector<Cell>(names.begin(), names.end()));
    }
}

void TableWriter::addRow(std::span<const Cell> cells)
{
    if (m_format == TableFormat::JsonLines) {
        m_json.append(m_buffer, cells);
    } else {
        const char separator = m_format == TableFormat::Tsv ? '\t' : ',';
        for (const Cell &cell : cells) {
            if (&cell != cells.data())
                m_buffer += separator;
            if (isNumber(cell))
                appendJson(m_buffer, cell);
            else
                appendField(m_buffer, plainText(cell), separator);
        }
    }
    m_buffer += m_format == TableFormat::Csv || m_format == TableFormat::ExcelCsv ? "\r\n" : "\n";
    if (m_buffer.size() > 64 << 10)
        flush();
}

void TableWriter::flush()
{
    m_write(m_buffer);
    m_buffer.clear();
}

void exportTable(const QString &path, TableFormat format, const QStringList &columns,
                 const std::function<void(TableWriter &)> &fill)
{
    saveWhole(path, [&](QIODevice &file) {
        TableWriter writer(format, columns, [&](std::string_view bytes) {
            if (file.write(bytes.data(), qint64(bytes.size())) != qint64(bytes.size()))
                throwUnsaved(path, file);
        });
        fill(writer);
        writer.flush();
        return true;
    });
}

} // namespace gramscope::analysis
