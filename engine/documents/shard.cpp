#include "engine/documents/shard.h"

namespace gramscope::documents {

Shard::Shard(std::string name, std::shared_ptr<const store::MappedFile> file, DocumentId first)
    : m_name(std::move(name))
    , m_file(std::move(file))
    , m_first(first)
    , m_text(m_file->bytes(layout::Text))
    , m_names(m_file->bytes(layout::Names))
    , m_metadata(m_file->bytes(layout::Metadata))
    , m_starts(m_file->packed(layout::Starts))
    , m_pages(m_file->packed(layout::Pages))
    , m_nameBounds(m_file->packed(layout::NameBounds))
    , m_metadataBounds(m_file->packed(layout::MetadataBounds))
{
    expectIntact(m_starts.size() >= 2 && m_starts.size() - 1 <= m_text.size()
                 && m_starts.size() <= UINT32_MAX - number(first));
    if (m_file->has(layout::Boundaries)) {
        m_boundaries = m_file->bytes(layout::Boundaries);
        m_boundaryBounds = m_file->packed(layout::BoundaryBounds);
    }
    if (m_file->has(layout::Origins)) {
        m_origins = m_file->bytes(layout::Origins);
        m_originBounds = m_file->packed(layout::OriginBounds);
        m_originStarts = m_file->packed(layout::OriginStarts);
    }
}

std::string_view Shard::documentText(DocumentId document) const
{
    const std::uint64_t index = indexOf(document);
    return asText(m_text.slice(m_starts[index], m_starts[index + 1] - 1));
}

std::string_view Shard::documentName(DocumentId document) const
{
    const std::uint64_t index = indexOf(document);
    return asText(m_names.slice(m_nameBounds[index], m_nameBounds[index + 1]));
}

std::string_view Shard::documentMetadata(DocumentId document) const
{
    const std::uint64_t index = indexOf(document);
    return asText(m_metadata.slice(m_metadataBounds[index], m_metadataBounds[index + 1]));
}

Origin Shard::documentOrigin(DocumentId document) const
{
    const std::uint64_t next =
        m_origins.empty() ? 0 : m_originStarts.upperBound(0, m_originStarts.size(), indexOf(document));
    if (next == 0)
        return {};
    const std::string_view all = asText(m_origins.slice(m_originBounds[next - 1], m_originBounds[next]));
    const std::size_t first = all.find('\0');
    const std::size_t second = all.find('\0', first + 1);
    expectIntact(second != all.npos);
    return {all.substr(0, first), all.substr(first + 1, second - first - 1), all.substr(second + 1)};
}

std::string_view Shard::documentBoundaries(DocumentId document) const
{
    if (m_boundaries.empty())
        return {};
    const std::uint64_t index = indexOf(document);
    return asText(m_boundaries.slice(m_boundaryBounds[index], m_boundaryBounds[index + 1]));
}

Shard::Location Shard::locate(std::uint64_t position) const
{
    const std::uint64_t page = position / layout::PageSize;
    const std::uint64_t last = page + 1 < m_pages.size() ? m_pages[page + 1] : documentCount() - 1;
    const std::uint64_t index = m_starts.upperBound(m_pages[page] + 1, last + 1, position) - 1;
    const std::uint64_t start = m_starts[index];
    const std::uint64_t end = m_starts[index + 1] - 1;
    expectIntact(start <= position && position <= end);
    return {DocumentId(number(m_first) + index), ByteOffset(position - start),
            asText(m_text.slice(start, end))};
}

} // namespace gramscope::documents
