#pragma once

#include "engine/ingest/reading/reading.h"
#include "engine/ingest/tables/rows.h"

namespace gramscope::ingest {

class Package;

/// The rows of one sheet, as text. Numbers have up to 15 digits, and dates and times are in ISO 8601.
class Sheet
{
public:
    virtual ~Sheet() = default;
    Q_DISABLE_COPY_MOVE(Sheet)

    const std::string &name() const { return m_name; }
    /// False at the end. It passes over blank rows, and a row ends with its last filled cell. Throws
    /// BadInput.
    bool next(Row &row);

protected:
    Sheet(std::string name, Reading &reading)
        : m_reading(reading)
        , m_name(std::move(name))
    {
    }

    /// Fills the row, which has no cells yet, through setCell(). False at the end.
    virtual bool readRow(Row &row) = 0;
    /// A few bytes can repeat a long text in many cells, so each counts against the limit on expansion.
    void setCell(Row &row, std::size_t column, std::string_view text);

    Reading &m_reading;

private:
    std::string m_name;
    std::size_t m_rowBytes = 0;
};

using SheetVisitor = std::function<void(Sheet &)>;

/// Hands each sheet of an XLSX or ODS file to `visit`, in order, which need not read it to its end.
/// `reading.chargeUnpacked` must be set. Faults throw BadInput, or become notes where other sheets can still
/// be read.
void visitSheets(Stream &bytes, Reading &reading, const SheetVisitor &visit);

void visitXlsxSheets(const Package &package, Reading &reading, const SheetVisitor &visit);
void visitOdsSheets(const Package &package, Reading &reading, const SheetVisitor &visit);

} // namespace gramscope::ingest
