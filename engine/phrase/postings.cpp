#include "engine/phrase/postings.h"

#include "engine/succinct/gallop.h"
#include "engine/succinct/varint.h"

namespace gramscope::phrase {

using succinct::RisingBlockSize;

PostingLists::PostingLists(const store::MappedFile &file, const DocumentMap &documents)
    : m_heads(file.packed(layout::Heads))
    , m_postings(file.bytes(layout::Postings))
    , m_skips(file.array<layout::Skip>(layout::Skips))
    , m_tables(file.array<succinct::RankedWord>(layout::Tables))
    , m_documents(documents.count())
{
}

PostingList PostingLists::operator[](std::uint64_t index) const
{
    const std::uint64_t head = m_heads[index];
    const std::span<const char> rest = m_postings.slice(head, m_postings.size());
    const char *at = rest.data();
    const char *end = at + rest.size();

    const std::uint64_t size = succinct::readVarint(at, end);
    if (size <= layout::MaxShortList)
        return {.size = std::uint32_t(size), .bytes = {at, end}};

    const std::uint64_t documents = succinct::readVarint(at, end);
    const std::uint64_t blockBytes = succinct::readVarint(at, end);
    const std::uint64_t firstSkip = succinct::readVarint(at, end);
    const std::uint64_t table = succinct::readVarint(at, end);
    expectIntact(size <= layout::MaxPositions && documents <= m_documents);
    PostingList list{
        .size = std::uint32_t(size),
        .documents = std::uint32_t(documents),
        .bytes = m_postings.slice(head - blockBytes, head),
        .skips = m_skips.slice(firstSkip, firstSkip + succinct::divideRoundingUp(size, RisingBlockSize))};
    if (table > 0) {
        const std::uint64_t middle =
            table - 1 + succinct::divideRoundingUp(m_documents, succinct::RankedWord::Bits);
        list.tableDocuments = succinct::RankedBits(m_tables.slice(table - 1, middle));
        const auto frequencies = m_tables.slice(middle, m_tables.size());
        list.tableFrequencies =
            std::span(reinterpret_cast<const std::uint8_t *>(frequencies.data()), frequencies.size_bytes());
    }
    return list;
}

PostingCursor::PostingCursor(const PostingList &list)
    : m_list(list)
{
    if (!list.isShort())
        return;
    m_block.fill(UINT32_MAX);
    const char *at = list.bytes.data();
    Position position = 0;
    for (std::uint32_t i = 0; i < list.size; ++i)
        m_block[i] = position += Position(succinct::readVarint(at, list.bytes.data() + list.bytes.size()));
    m_decoded = 0;
}

std::span<const Position> PostingCursor::block(std::size_t index)
{
    const std::size_t count = std::min(RisingBlockSize, m_list.size - index * RisingBlockSize);
    if (index != m_decoded) {
        const layout::Skip &skip = m_list.skips[index];
        const std::size_t offset = skip.offset * layout::Skip::OffsetUnit;
        expectIntact(skip.width <= 32
                     && offset + succinct::packedBlockBytes(count, skip.width) <= m_list.bytes.size());
        succinct::unpackBlock(m_list.bytes.data() + offset, count, skip.width,
                              index == 0 ? 0 : m_list.skips[index - 1].last, m_block);
        m_decoded = index;
    }
    return {m_block.data(), count};
}

std::size_t PostingCursor::seek(Position position)
{
    if (m_list.isShort())
        return m_list.size > 0 && lastOf(0) < position;
    m_sought = succinct::gallop(m_list.skips, m_sought,
                                [position](const layout::Skip &skip) { return skip.last < position; });
    return m_sought;
}

std::size_t PostingCursor::intersect(std::span<Position> candidates, std::uint32_t shift)
{
    std::size_t kept = 0;
    for (std::size_t read = 0; read < candidates.size();) {
        const std::size_t index = seek(candidates[read] + shift);
        if (index == blockCount())
            break;
        block(index);
        const succinct::Intersected done = succinct::intersectBlock(
            m_block, lastOf(index), candidates.subspan(read), shift, &candidates[kept]);
        expectIntact(done.read > 0);
        read += done.read;
        kept += done.kept;
    }
    return kept;
}

std::uint32_t PostingCursor::countBetween(Position begin, Position end)
{
    const auto rankIn = [this](std::size_t index, Position position) -> std::size_t {
        if (index == blockCount())
            return m_list.size;
        block(index);
        return index * RisingBlockSize + succinct::rankInBlock(m_block, position);
    };
    const std::size_t first = seek(begin);
    const std::size_t before = rankIn(first, begin);
    const bool sameBlock = first == blockCount() || end <= lastOf(first);
    return std::uint32_t(rankIn(sameBlock ? first : seek(end), end) - before);
}

} // namespace gramscope::phrase
