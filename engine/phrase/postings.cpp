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
    if (file.has(layout::Neighbours))
        m_neighbours = file.value<layout::NeighbourRule>(layout::Neighbours);
}

PostingList PostingLists::operator[](std::uint64_t index) const
{
    const std::uint64_t head = m_heads[index];
    const std::span<const char> rest = m_postings.slice(head, m_postings.size());
    const char *at = rest.data();
    const char *end = at + rest.size();

    const std::uint64_t size = succinct::readVarint(at, end);
    const std::uint64_t neighbours = m_neighbours.appliesTo(size) ? size : 0;
    if (size <= layout::MaxShortList) {
        return {.size = std::uint32_t(size),
                .bytes = {at, end},
                .neighbours = m_postings.slice(head - neighbours, head)};
    }

    const std::uint64_t documents = succinct::readVarint(at, end);
    const std::uint64_t blockBytes = succinct::readVarint(at, end);
    const std::uint64_t firstSkip = succinct::readVarint(at, end);
    const std::uint64_t table = succinct::readVarint(at, end);
    expectIntact(size <= layout::MaxPositions && documents <= m_documents);
    PostingList list{
        .size = std::uint32_t(size),
        .documents = std::uint32_t(documents),
        .bytes = m_postings.slice(head - blockBytes, head),
        .neighbours = CheckedSpan(std::span(at, end)).slice(0, neighbours),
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
    if (!list.isShort()) {
        list.prefetch();
        return;
    }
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

template<typename Items, typename PositionOf>
void PostingCursor::prefetchBlocks(const Items &items, PositionOf positionOf) const
{
    std::size_t index = m_sought;
    std::size_t fetched = m_decoded;
    for (const auto item : items) {
        const Position position = positionOf(item);
        index = succinct::gallop(m_list.skips, index,
                                 [position](const layout::Skip &skip) { return skip.last < position; });
        if (index == m_list.skips.size())
            return;
        if (std::exchange(fetched, index) != index) {
            const layout::Skip &skip = m_list.skips[index];
            succinct::prefetch(
                m_list.bytes.data() + std::min(skip.offset * layout::Skip::OffsetUnit, m_list.bytes.size()),
                succinct::packedBlockBytes(RisingBlockSize, std::min<unsigned>(skip.width, 32)));
        }
    }
}

void PostingCursor::prefetchFrequencies(std::span<const LocalDocument> documents, const DocumentMap &map)
{
    if (m_list.hasTable()) {
        for (const LocalDocument document : documents)
            succinct::prefetch(m_list.tableFrequencies.all().data()
                               + m_list.tableDocuments.rank(document) / 2);
    } else if (isFarAhead(map.start(documents.back()))) {
        prefetchBlocks(documents, [&](LocalDocument document) { return map.start(document); });
    }
}

std::size_t PostingCursor::intersect(std::span<Position> candidates, std::uint32_t shift)
{
    constexpr std::size_t Ahead = 16;
    std::size_t kept = 0;
    for (std::size_t read = 0, fetched = 0; read < candidates.size();) {
        if (fetched < std::min(read + Ahead / 2, candidates.size())) {
            fetched = std::max(fetched, read);
            const std::span next = candidates.subspan(fetched, std::min(Ahead, candidates.size() - fetched));
            if (isFarAhead(next.back()))
                prefetchBlocks(next, [shift](Position candidate) { return candidate + shift; });
            fetched += next.size();
        }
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
    const auto countIn = [&](std::size_t index) -> std::size_t {
        if (index == blockCount())
            return 0;
        block(index);
        return succinct::countInBlock(m_block, begin, end);
    };
    const std::size_t first = seek(begin);
    const std::size_t count = countIn(first);
    if (first == blockCount() || end <= lastOf(first) + 1)
        return std::uint32_t(count);
    const std::size_t last = std::max(seek(end - 1), first + 1);
    return std::uint32_t(count + std::min<std::size_t>(last * RisingBlockSize, m_list.size)
                         - std::min<std::size_t>((first + 1) * RisingBlockSize, m_list.size) + countIn(last));
}

} // namespace gramscope::phrase
