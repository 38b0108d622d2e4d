#pragma once

#include "engine/core/ids.h"
#include "engine/core/structure.h"
#include "engine/documents/layout.h"
#include "engine/store/mappedfile.h"

#include <memory>

namespace gramscope::documents {

/// One file of whole documents. It is never changed, so an index over it alone stays valid while
/// other shards come and go; only the numbers of its documents shift.
class Shard
{
public:
    /// The place of a byte of text().
    struct Location
    {
        DocumentId document;
        ByteOffset offset;
        std::string_view text; ///< The whole document.
    };

    Shard(std::string name, std::shared_ptr<const store::MappedFile> file, DocumentId first);

    /// A number, unique in the corpus and rising in corpus order.
    const std::string &name() const { return m_name; }
    std::uint64_t serial() const { return QByteArray::fromStdString(m_name).toULongLong(); }
    const std::shared_ptr<const store::MappedFile> &file() const { return m_file; }

    /// The documents, each followed by layout::Separator. store::ReadAhead more bytes can be read.
    std::string_view text() const { return asText(m_text.all()); }

    DocumentId firstDocument() const { return m_first; }
    std::uint32_t documentCount() const { return std::uint32_t(m_starts.size() - 1); }

    std::uint64_t documentStart(DocumentId document) const { return m_starts[indexOf(document)]; }
    std::string_view documentText(DocumentId document) const;
    std::string_view documentName(DocumentId document) const;
    void prefetchName(DocumentId document) const { m_nameBounds.prefetch(indexOf(document)); }
    std::string_view documentMetadata(DocumentId document) const;

    /// Empty if it is not known.
    Origin documentOrigin(DocumentId document) const;

    /// As layout::Boundaries has them.
    std::string_view documentBoundaries(DocumentId document) const;

    Location locate(std::uint64_t position) const;

    /// Lets the cache misses of several calls of locate() overlap.
    void prefetchLocation(std::uint64_t position) const { m_pages.prefetch(position / layout::PageSize); }

    /// The next step of the same, for locate() and documentName(). It waits for the one before.
    void prefetchDocument(std::uint64_t position) const
    {
        const std::uint64_t index = m_pages[position / layout::PageSize];
        m_starts.prefetch(index);
        m_nameBounds.prefetch(index);
    }

private:
    std::uint64_t indexOf(DocumentId document) const { return number(document) - number(m_first); }

    std::string m_name;
    std::shared_ptr<const store::MappedFile> m_file;
    DocumentId m_first;
    CheckedSpan<char> m_text;
    CheckedSpan<char> m_names;
    CheckedSpan<char> m_metadata;
    CheckedSpan<char> m_boundaries;
    succinct::PackedArray m_starts;
    succinct::PackedArray m_pages;
    succinct::PackedArray m_nameBounds;
    succinct::PackedArray m_metadataBounds;
    succinct::PackedArray m_boundaryBounds;
    CheckedSpan<char> m_origins;
    succinct::PackedArray m_originBounds;
    succinct::PackedArray m_originStarts;
};

} // namespace gramscope::documents
