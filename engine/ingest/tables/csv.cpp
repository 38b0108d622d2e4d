#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/tables/fields.h"
#include "engine/ingest/tables/readers.h"
#include "engine/ingest/tables/recordwriter.h"

namespace gramscope::ingest {

namespace {

TableLayout tableLayoutOf(Stream &text, const Reading &reading)
{
    return TableLayout::detect(text.head(16 * HeadBytes), suffixOf(reading.plainName), reading.options);
}

/// False if the row has no text.
bool mendRow(Row &row, const TableLayout &layout, Reading &reading)
{
    const std::size_t text = *layout.textColumn;
    if (text >= row.cells.size()) {
        reading.noteRecord(Note::Kind::Damaged, row.line,
                           Tr::tr("The row has too few cells, and was left out."));
        return false;
    }
    if (row.strayQuote) {
        // Unless the cells still fit, the quote has taken separators or line breaks with it.
        const bool harmless =
            row.cells.size() == layout.columns.size() && std::ranges::count(row.cells[text], '"') % 2 == 0;
        reading.noteRecord(harmless ? Note::Kind::Guessed : Note::Kind::Damaged, row.line,
                           harmless ? Tr::tr("A cell starts with a quote that was taken as text.")
                                    : Tr::tr("A quote is not closed properly."));
    }
    const std::size_t width = row.width();
    if (width > layout.columns.size() && text + 1 == layout.columns.size()) {
        for (std::size_t column = text + 1; column < width; ++column)
            row.cells[text].append(1, layout.dialect.separator).append(row.cells[column]);
        reading.noteRecord(Note::Kind::Repaired, row.line, Tr::tr("Surplus cells were joined to the text."));
    } else if (width > layout.columns.size()) {
        reading.noteRecord(Note::Kind::Damaged, row.line,
                           Tr::tr("The row has too many cells, so its text may be incomplete."));
    }
    return true;
}

} // namespace

bool looksLikeCsv(std::string_view head, const Options &options)
{
    const std::string start = lowered(head.substr(0, 512));
    const auto mentions = [&](std::string_view field) { return contains(start, field); };
    const bool mayNameText = options.textField.empty() ? std::ranges::any_of(TextFields, mentions)
                                                       : mentions(lowered(options.textField));
    if (!mayNameText || contains(start.substr(0, start.find('\n')), ", "))
        return false;
    const TableLayout layout = TableLayout::detect(head.substr(0, HeadBytes), {}, options);
    const auto isName = [](const std::string &column) {
        return std::ranges::count(column, ' ') < 2 && column.find_first_of("(){}=*#") == column.npos;
    };
    return layout.hasHeader && layout.textColumn && !layout.textIsGuessed && layout.isEven
           && layout.titleRows <= 2 && layout.columns.size() > 1
           && std::ranges::all_of(layout.columns, isName);
}

bool namesTextColumn(Stream &text, const Reading &reading)
{
    return !tableLayoutOf(text, reading).textIsGuessed;
}

void readCsv(Stream &text, Reading &reading)
{
    const TableLayout layout = tableLayoutOf(text, reading);
    RecordWriter writer(reading);
    writer.startTable(layout);
    RowReader rows(text, layout.dialect);
    for (Row row; rows.next(row);) {
        if (writer.admit(row) && mendRow(row, layout, reading))
            writer.write(row);
    }
    writer.finish();
}

} // namespace gramscope::ingest
