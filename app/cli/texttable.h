#pragma once

#include <QStringList>

#include <vector>

namespace gramscope::cli {

/// Prints rows in aligned columns, a few thousand at a time.
class TextTable
{
public:
    /// The first row is the headings, unless they are empty.
    explicit TextTable(const QStringList &headings = {});

    void alignRight(qsizetype column) { m_rightAligned |= 1U << column; }
    void addRow(QStringList cells);

    /// Due at the end.
    void flush();

private:
    std::vector<QStringList> m_rows;
    std::vector<qsizetype> m_widths;
    unsigned m_rightAligned = 0;
};

} // namespace gramscope::cli
