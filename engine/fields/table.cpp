#include "engine/fields/table.h"

#include "engine/core/qstrings.h"
#include "engine/fields/layout.h"

namespace gramscope::fields {

std::string_view Column::string(std::uint64_t index) const
{
    return asText(m_strings.slice(m_stringBounds[index], m_stringBounds[index + 1]));
}

std::optional<std::uint32_t> Column::valueIn(std::uint64_t cell) const
{
    const std::uint64_t valuePlusOne = m_cells[cell];
    expectIntact(valuePlusOne <= m_valueCount);
    return valuePlusOne == 0 ? std::nullopt : std::optional(std::uint32_t(valuePlusOne - 1));
}

std::optional<std::uint32_t> Column::valueOf(DocumentId document) const
{
    if (!m_documents)
        return valueIn(number(document));
    const std::uint64_t next = m_documents->upperBound(0, m_documents->size(), number(document));
    return next > 0 && (*m_documents)[next - 1] == number(document) ? valueIn(next - 1) : std::nullopt;
}

Table::Table(store::FileSet files)
    : m_files(std::move(files))
{
    const store::MappedFile &file = m_files[layout::File];
    const CheckedSpan<std::uint64_t> cells = file.array<std::uint64_t>(layout::Cells);
    Column column;
    column.m_strings = file.bytes(layout::Strings);
    column.m_stringBounds = file.packed(layout::StringBounds);
    const std::span entries = file.array<layout::Entry>(layout::Entries).all();
    for (const layout::Entry &entry : entries) {
        expectIntact(entry.type <= std::uint64_t(Type::Date)
                     && entry.valueCount < std::min<std::uint64_t>(column.m_stringBounds.size(), UINT32_MAX));
        column.m_name = entry.name;
        column.m_type = Type(entry.type);
        column.m_valueCount = std::uint32_t(entry.valueCount);
        column.m_documents.reset();
        if (entry.documents != entry.cells)
            column.m_documents.emplace(cells.slice(entry.documents, entry.cells));
        column.m_cells = succinct::PackedArray(cells.slice(entry.cells, entry.end));
        if (column.name() == layout::Distinctions)
            m_distinctions = column;
        else
            m_columns.push_back(column);
    }
}

const Column *Table::named(const QString &name) const
{
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const Column &column : m_columns) {
            if (toQString(column.name()).compare(name, sensitivity) == 0)
                return &column;
        }
    }
    return nullptr;
}

std::string_view Table::distinctionOf(DocumentId document) const
{
    const std::optional<std::uint32_t> value =
        m_distinctions ? m_distinctions->valueOf(document) : std::nullopt;
    return value ? m_distinctions->text(*value) : std::string_view();
}

} // namespace gramscope::fields
