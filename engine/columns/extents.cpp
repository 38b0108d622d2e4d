#include "engine/columns/extents.h"

#include "engine/succinct/varint.h"

namespace gramscope::columns {

namespace {

constexpr std::uint64_t LongGap = succinct::lowMask(layout::GapBits);
constexpr std::uint64_t LongItem = succinct::lowMask(8 - layout::GapBits);

} // namespace

Match matchOf(const documents::Collection &documents, DocumentId document, Extent extent)
{
    const std::uint64_t start = documents.start(document);
    expectIntact(start <= extent.begin && extent.begin <= extent.end
                 && extent.end - start <= documents.text(document).size());
    return {.document = document,
            .length = std::uint32_t(std::min<std::uint64_t>(extent.end - extent.begin, UINT32_MAX)),
            .offset = ByteOffset(extent.begin - start)};
}

Extents::Extents(const store::MappedFile &file)
    : m_codes(file.bytes(layout::ExtentCodes))
    , m_codeStarts(file.packed(layout::ExtentCodeStarts))
    , m_offsets(file.packed(layout::ExtentOffsets))
{
}

std::span<Extent> Extents::decode(std::uint64_t block, Block &room, std::uint64_t wanted) const
{
    static_assert(layout::ExtentBlock == 64, "A number has a bit for each item of a block");
    const std::span<const char> codes = m_codes.slice(m_codeStarts[block], m_codeStarts[block + 1]);
    Extent last{m_offsets[block], m_offsets[block]};
    std::size_t size = 0;
    for (const char *at = codes.data(), *end = at + codes.size(); at != end && wanted != 0; wanted >>= 1) {
        const auto code = std::uint8_t(*at++);
        std::uint64_t gap = code & LongGap;
        std::uint64_t length = code >> layout::GapBits;
        if (gap == LongGap) [[unlikely]]
            gap = succinct::readVarint(at, end);
        if (length == LongItem) [[unlikely]]
            length = succinct::readVarint(at, end);
        if (length > 0) [[likely]]
            last = {last.end + gap, last.end + gap + length};
        room[size] = last;
        size += wanted & 1;
    }
    return std::span(room).first(size);
}

Extent Extents::operator[](std::uint64_t item) const
{
    Block room;
    return CheckedSpan<Extent>(decode(item / layout::ExtentBlock, room))[item % layout::ExtentBlock];
}

Extent Extents::stretchOf(std::uint64_t block) const
{
    return {m_offsets[block], block + 1 < m_offsets.size() ? m_offsets[block + 1] : UINT64_MAX};
}

std::uint64_t Extents::blockAt(std::uint64_t offset) const
{
    return m_offsets.upperBound(0, m_offsets.size(), offset) - 1;
}

ExtentsWriter::ExtentsWriter(const store::Output &output)
    : m_codes(output)
    , m_codeStarts(output)
    , m_offsets(output)
{
    m_codeStarts.add(0);
    m_offsets.add(0);
}

void ExtentsWriter::add(Extent extent)
{
    if (m_size++ % layout::ExtentBlock == 0 && m_size > 1) {
        // A block must not depend on the one before, so a repeat is spelt out.
        const std::uint64_t base = std::min(m_last.end, extent.begin);
        m_last = {base, base};
        m_codeStarts.add(m_codes.size());
        m_offsets.add(base);
    }
    if (extent == m_last)
        return m_codes.add(0);
    const std::uint64_t gap = extent.begin - std::exchange(m_last, extent).end;
    const std::uint64_t length = extent.end - extent.begin;
    m_codes.add(char(std::min(gap, LongGap) | std::min(length, LongItem) << layout::GapBits));
    if (gap >= LongGap)
        m_codes.addVarint(gap);
    if (length >= LongItem)
        m_codes.addVarint(length);
}

void ExtentsWriter::write(store::FileWriter &file)
{
    m_codeStarts.add(m_codes.size());
    file.writeSection(layout::ExtentCodes, m_codes.items());
    store::streamPacked(file, layout::ExtentCodeStarts, m_codeStarts.items());
    store::streamPacked(file, layout::ExtentOffsets, m_offsets.items());
}

} // namespace gramscope::columns
