#pragma once

#include "engine/documents/shard.h"
#include "engine/store/fileset.h"

namespace gramscope::documents {

/// The stored documents of a corpus. Immutable, for any thread; views live as long as it or a copy.
class Collection
{
public:
    Collection() = default;
    explicit Collection(const store::FileSet &files);

    std::uint32_t count() const { return m_count; }

    /// The size of all documents' text.
    std::uint64_t textBytes() const { return m_textBytes; }

    /// In corpus order; none is empty.
    const std::vector<Shard> &shards() const { return m_shards; }
    const Shard &shardOf(DocumentId document) const;

    /// Where a document starts if all shards' text is laid end to end: its corpus offset. One past the last
    /// document gives the end.
    std::uint64_t start(DocumentId document) const;

    std::string_view text(DocumentId document) const { return shardOf(document).documentText(document); }
    std::string_view name(DocumentId document) const { return shardOf(document).documentName(document); }
    void prefetchName(DocumentId document) const { shardOf(document).prefetchName(document); }

    Origin origin(DocumentId document) const { return shardOf(document).documentOrigin(document); }

    /// For fieldsOf().
    std::string_view metadata(DocumentId document) const
    {
        return shardOf(document).documentMetadata(document);
    }

private:
    std::vector<Shard> m_shards;
    std::vector<std::uint64_t> m_shardStarts{0};
    std::uint32_t m_count = 0;
    std::uint64_t m_textBytes = 0;
};

} // namespace gramscope::documents
