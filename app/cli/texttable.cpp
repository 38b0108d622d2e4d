#include "app/cli/texttable.h"

#include "app/cli/terminal.h"

namespace gramscope::cli {

namespace {

/// In a terminal's columns: marks take none, and East Asian scripts two.
qsizetype displayWidth(const QString &text)
{
    qsizetype width = 0;
    for (const char32_t character : text.toUcs4()) {
        const QChar::Script script = QChar::script(character);
        const bool wide = script == QChar::Script_Han || script == QChar::Script_Hangul
                          || script == QChar::Script_Hiragana || script == QChar::Script_Katakana
                          || (character >= 0x3000 && character < 0x3040)
                          || (character > 0xff00 && character <= 0xff60);
        width += wide ? 2 : QChar::category(character) == QChar::Mark_NonSpacing ? 0 : 1;
    }
    return width;
}

} // namespace

TextTable::TextTable(const QStringList &headings)
{
    if (!headings.isEmpty())
        addRow(headings);
}

void TextTable::addRow(QStringList cells)
{
    m_widths.resize(std::max(m_widths.size(), std::size_t(cells.size())));
    for (std::size_t column = 0; QString & cell : cells) {
        cell.replace(u'\n', u' ');
        m_widths[column] = std::max(m_widths[column], displayWidth(cell));
        ++column;
    }
    m_rows.push_back(std::move(cells));
    if (m_rows.size() == 4096)
        flush();
}

void TextTable::flush()
{
    for (const QStringList &row : std::exchange(m_rows, {})) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString padding(m_widths[std::size_t(column)] - displayWidth(row[column]), u' ');
            if (m_rightAligned >> column & 1)
                line += padding + row[column];
            else
                line += column + 1 < row.size() ? row[column] + padding : row[column];
            if (column + 1 < row.size())
                line += u"  ";
        }
        printLine(line);
    }
}

} // namespace gramscope::cli
