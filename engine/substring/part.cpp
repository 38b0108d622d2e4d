#include "engine/substring/part.h"

namespace gramscope::substring {

namespace {

template<typename T>
std::span<const T> itemsOf(const store::MappedFile &file, std::string_view section,
                           layout::Part::Extent extent)
{
    return file.array<T>(section).slice(extent.begin, extent.end);
}

} // namespace

Part::Part(const store::MappedFile &file, const layout::Part &record, const documents::Shard &shard)
    : m_record(record)
    , m_shard(&shard)
    , m_text(asText(CheckedSpan<char>(shard.text()).slice(record.text.begin, record.text.end)))
    , m_shifts(itemsOf<layout::Shift>(file, layout::Shifts, record.shifts))
    , m_tree(itemsOf<std::uint64_t>(file, layout::Tree, record.tree), record.root)
    , m_postings(itemsOf<char>(file, layout::Postings, record.postings))
    , m_columns(itemsOf<std::uint64_t>(file, layout::Columns, record.columns))
    , m_dictionaries(itemsOf<std::uint32_t>(file, layout::Dictionaries, record.dictionaries))
{
    expectIntact(!m_text.empty() && m_text.size() <= INT32_MAX && record.mode <= layout::Mode::Lists
                 && record.root.isBranch());
    expectIntact(record.foldedBytes <= maxFoldedBytes(m_text.size(), text::Folding::Turkic)
                 && record.root.count <= record.foldedBytes);
    expectIntact(record.cellBits >= layout::MinCellBits && record.cellBits <= layout::MaxCellBits
                 && record.columnBits <= record.cellBits);
}

CheckedSpan<std::uint64_t> Part::dictionary(std::uint32_t number) const
{
    return m_columns.slice(m_dictionaries[number], m_columns.size());
}

} // namespace gramscope::substring
