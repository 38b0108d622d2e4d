#pragma once

#include "engine/phrase/documentmap.h"
#include "engine/succinct/risingblock.h"

namespace gramscope::phrase {

/// The positions of a word or an n-gram in one segment: a view of the stored list.
struct PostingList
{
    bool isShort() const { return skips.empty(); }
    bool hasTable() const { return !tableFrequencies.empty(); }

    /// Starts to fetch what a cursor reads first.
    void prefetch() const
    {
        constexpr std::size_t MostBytes = 4 * succinct::CacheLine;
        if (isShort())
            succinct::prefetch(bytes.data(), std::min(3 * std::size_t(size), MostBytes));
        else
            succinct::prefetch(reinterpret_cast<const char *>(skips.data()),
                               std::min(skips.size_bytes(), MostBytes));
    }

    std::uint32_t size = 0;
    std::uint32_t documents = 0; ///< Not stored for a short list.
    std::span<const char> bytes;
    std::span<const char> neighbours; ///< A byte for each position, or none.
    std::span<const layout::Skip> skips;
    succinct::RankedBits tableDocuments;
    CheckedSpan<std::uint8_t> tableFrequencies;
};

/// The lists of a words file or an n-grams file, by number.
class PostingLists
{
public:
    PostingLists(const store::MappedFile &file, const DocumentMap &documents);

    PostingList operator[](std::uint64_t index) const;
    const layout::NeighbourRule &neighbourRule() const { return m_neighbours; }

    // Two steps that let the cache misses of opening several lists overlap.
    void prefetchPlace(std::uint64_t index) const { m_heads.prefetch(index); }
    void prefetchHead(std::uint64_t index) const
    {
        succinct::prefetch(m_postings.all().data() + std::min(m_heads[index], m_postings.size()),
                           succinct::CacheLine);
    }

private:
    succinct::PackedArray m_heads;
    CheckedSpan<char> m_postings;
    CheckedSpan<layout::Skip> m_skips;
    CheckedSpan<succinct::RankedWord> m_tables;
    std::uint32_t m_documents;
    layout::NeighbourRule m_neighbours;
};

/// Reads a list a block at a time, skipping the others. It can go back, but is quickest going forward.
class PostingCursor
{
public:
    explicit PostingCursor(const PostingList &list);

    const PostingList &list() const { return m_list; }
    std::size_t blockCount() const { return m_list.isShort() ? m_list.size > 0 : m_list.skips.size(); }

    /// Valid until another block is read.
    std::span<const Position> block(std::size_t index);

    /// The first block that ends at or after `position`, or blockCount(). Decodes nothing.
    std::size_t seek(Position position);

    /// Moves to the front those of the rising candidates that are in the list once `shift` is added, and
    /// returns their number.
    std::size_t intersect(std::span<Position> candidates, std::uint32_t shift);

    /// Starts to fetch what frequency() will read for some rising documents, at least one.
    void prefetchFrequencies(std::span<const LocalDocument> documents, const DocumentMap &map);

    /// How often the list's word occurs in a document.
    std::uint32_t frequency(LocalDocument document, const DocumentMap &documents)
    {
        if (m_list.hasTable()) {
            if (!m_list.tableDocuments[document])
                return 0;
            const std::uint32_t rank = m_list.tableDocuments.rank(document);
            const std::uint32_t stored = m_list.tableFrequencies[rank / 2] >> rank % 2 * 4 & 0xf;
            if (stored < layout::TableOverflow)
                return stored;
        }
        return countBetween(documents.start(document), documents.end(document));
    }

private:
    /// The processor fetches the next blocks by itself.
    bool isFarAhead(Position position) const
    {
        return m_sought + 2 < m_list.skips.size() && position > m_list.skips[m_sought + 2].last;
    }

    /// Starts to fetch the blocks of some rising positions, and leaves the cursor where it is.
    template<typename Items, typename PositionOf>
    void prefetchBlocks(const Items &items, PositionOf positionOf) const;

    std::uint32_t countBetween(Position begin, Position end);
    Position lastOf(std::size_t index) const
    {
        return m_list.isShort() ? m_block[m_list.size - 1] : m_list.skips[index].last;
    }

    succinct::RisingBlock m_block;
    PostingList m_list;
    std::size_t m_decoded = SIZE_MAX;
    std::size_t m_sought = 0;
};

} // namespace gramscope::phrase
