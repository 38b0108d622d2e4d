#pragma once

#include "engine/phrase/documentmap.h"
#include "engine/succinct/risingblock.h"

namespace gramscope::phrase {

/// The positions of a word or an n-gram in one segment: a view of the stored list.
struct PostingList
{
    bool isShort() const { return skips.empty(); }
    bool hasTable() const { return !tableFrequencies.empty(); }

    std::uint32_t size = 0;
    std::uint32_t documents = 0; ///< Not stored for a short list.
    std::span<const char> bytes;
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

private:
    succinct::PackedArray m_heads;
    CheckedSpan<char> m_postings;
    CheckedSpan<layout::Skip> m_skips;
    CheckedSpan<succinct::RankedWord> m_tables;
    std::uint32_t m_documents;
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
