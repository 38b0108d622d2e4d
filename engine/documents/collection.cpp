#include "engine/documents/collection.h"

namespace gramscope::documents {

Collection::Collection(const store::FileSet &files)
{
    // Shards' names are numbers of one width, so the set holds them in corpus order.
    for (const auto &[name, file] : files.files()) {
        const Shard &shard = m_shards.emplace_back(name, file, DocumentId(m_count));
        m_shardStarts.push_back(m_shardStarts.back() + shard.text().size());
        m_count += shard.documentCount();
        m_textBytes += shard.text().size() - shard.documentCount();
    }
}

const Shard &Collection::shardOf(DocumentId document) const
{
    expectIntact(number(document) < m_count);
    return *(std::ranges::upper_bound(m_shards, document, {}, &Shard::firstDocument) - 1);
}

std::uint64_t Collection::start(DocumentId document) const
{
    if (number(document) == m_count)
        return m_shardStarts.back();
    const Shard &shard = shardOf(document);
    return m_shardStarts[std::size_t(&shard - m_shards.data())] + shard.documentStart(document);
}

} // namespace gramscope::documents
