#pragma once

#include "engine/ingest/markup/xmlreader.h"

namespace gramscope::ingest {

/// XLSX keeps dates as numbers of days, which only a cell's style tells from other numbers.
class CellFormats
{
public:
    /// `from1904` is the workbook's choice of the day that dates count from.
    explicit CellFormats(bool from1904)
        : m_from1904(from1904)
    {
    }

    void readStyles(XmlReader &xml);
    /// The text of a cell that holds this number.
    QString spell(const QString &number, std::size_t style) const;

private:
    bool m_from1904;
    std::vector<bool> m_showsMoment; ///< By style.
};

} // namespace gramscope::ingest
