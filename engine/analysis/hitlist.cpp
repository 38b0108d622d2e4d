#include "engine/analysis/hitlist.h"

#include "engine/succinct/bits.h"

namespace gramscope::analysis {

namespace {

/// Reads eight bytes, whatever the width.
std::uint64_t takeBytes(const char *&at, unsigned width)
{
    const std::uint64_t beyond = ~std::uint64_t(0) << 4 * width << 4 * width;
    return succinct::loadUnaligned<std::uint64_t>(std::exchange(at, at + width)) & ~beyond;
}

/// Writes eight bytes, whatever the width.
void putBytes(char *&at, std::uint64_t value, unsigned width)
{
    std::memcpy(std::exchange(at, at + width), &value, sizeof value);
}

} // namespace

inline HitList::Differences HitList::Block::differencesOf(const Match &hit) const
{
    return {number(hit.document) - number(first.document), hit.length ^ first.length,
            number(hit.offset) ^ number(first.offset)};
}

inline Match HitList::Block::hitAt(const char *bytes, std::size_t index) const
{
    const char *at = bytes + start + index * (widths[0] + widths[1] + widths[2]);
    return {DocumentId(number(first.document) + takeBytes(at, widths[0])),
            std::uint32_t(first.length ^ takeBytes(at, widths[1])),
            ByteOffset(number(first.offset) ^ takeBytes(at, widths[2]))};
}

HitList::HitList(const QString &scratchFolder)
    : m_file(scratchFolder)
{
}

void HitList::append(std::span<const Match> hits)
{
    m_size += hits.size();
    while (!hits.empty()) {
        const std::span taken = hits.first(std::min(hits.size(), BlockHits - m_waiting.size()));
        m_waiting.insert(m_waiting.end(), taken.begin(), taken.end());
        hits = hits.subspan(taken.size());
        if (m_waiting.size() == BlockHits)
            writeWaiting();
    }
}

void HitList::writeWaiting()
{
    Block block{m_waiting.front(), m_file.size()};
    Differences any{};
    for (const Match &hit : m_waiting) {
        const auto [document, length, offset] = block.differencesOf(hit);
        any = {any[0] | document, any[1] | length, any[2] | offset};
    }
    std::ranges::transform(any, block.widths.begin(),
                           [](std::uint64_t bits) { return std::uint8_t((std::bit_width(bits) + 7) / 8); });
    m_blocks.push_back(block);

    std::array<char, sizeof(Room) + sizeof(std::uint64_t)> bytes;
    char *at = bytes.data();
    for (const Match &hit : m_waiting) {
        const auto [document, length, offset] = block.differencesOf(hit);
        putBytes(at, document, block.widths[0]);
        putBytes(at, length, block.widths[1]);
        putBytes(at, offset, block.widths[2]);
    }
    m_file.append(std::span(bytes.data(), at));
    m_waiting.clear();
}

void HitList::finish()
{
    if (!m_waiting.empty())
        writeWaiting();
    m_file.appendValue(std::uint64_t(0)); // For takeBytes().
    m_bytes = m_file.map<char>().data();
}

Match HitList::operator[](std::uint64_t place) const
{
    return m_blocks[place / BlockHits].hitAt(m_bytes, place % BlockHits);
}

std::span<const Match> HitList::decode(std::size_t block, Room &room) const
{
    const std::span hits =
        std::span(room).first(std::min<std::uint64_t>(BlockHits, m_size - block * BlockHits));
    const Block stored = m_blocks[block];
    for (std::size_t index = 0; index < hits.size(); ++index)
        hits[index] = stored.hitAt(m_bytes, index);
    return hits;
}

} // namespace gramscope::analysis
