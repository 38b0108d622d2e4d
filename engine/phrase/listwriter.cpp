#include "engine/phrase/listwriter.h"

#include "engine/succinct/varint.h"

namespace gramscope::phrase {

namespace {

/// Rounds up by a whole unit, which also covers the rounding of scores.
std::uint16_t boundOf(double share)
{
    return std::uint16_t(std::min<double>(share / layout::Skip::BoundUnit + 2, UINT16_MAX));
}

} // namespace

ListWriter::ListWriter(store::FileWriter &file, const store::Output &output, const DocumentMap &documents,
                       Share share)
    : m_file(file)
    , m_documents(documents)
    , m_share(std::move(share))
    , m_heads(output)
    , m_skips(output)
    , m_tables(output)
{
    file.beginSection(layout::Postings);
}

/// Returns the document's share.
double ListWriter::closeDocument()
{
    if (m_list.frequency == 0)
        return 0;
    if (m_list.wantsTable) {
        constexpr unsigned Bits = succinct::RankedWord::Bits;
        m_tableBits.resize(succinct::divideRoundingUp(m_documents.count(), Bits));
        m_tableBits[m_list.document / Bits] |= 1U << m_list.document % Bits;
        if (m_list.documents % 16 == 0)
            m_tableFrequencies.push_back(0);
        m_tableFrequencies.back() |= std::uint64_t(std::min(m_list.frequency, layout::TableOverflow))
                                     << m_list.documents % 16 * 4;
    }
    ++m_list.documents;
    return m_share(m_list.document, std::exchange(m_list.frequency, 0));
}

void ListWriter::releaseSkip(double share)
{
    if (std::optional<layout::Skip> skip = std::exchange(m_list.heldSkip, std::nullopt)) {
        skip->bound = std::max(skip->bound, boundOf(share));
        m_skips.add(*skip);
    }
}

void ListWriter::writeBlock()
{
    const std::span<const Position> positions(m_buffer.data(), std::exchange(m_buffered, 0));
    double bestShare = 0;
    for (const Position position : positions) {
        if (position >= m_list.documentEnd) {
            if (m_list.heldSkip)
                releaseSkip(closeDocument());
            else
                bestShare = std::max(bestShare, closeDocument());
            m_list.document = m_documents.at(position);
            m_list.documentEnd = m_documents.end(m_list.document);
        }
        ++m_list.frequency;
    }
    releaseSkip(1); // A document that fills a whole further block is not waited for.

    m_bytes.clear();
    const unsigned width = succinct::packBlock(positions, m_list.base, m_bytes);
    m_file.append(m_bytes);
    m_list.heldSkip = {.last = positions.back(),
                       .offset = std::uint32_t(m_list.blockBytes / layout::Skip::OffsetUnit),
                       .bound = boundOf(bestShare),
                       .width = std::uint16_t(width)};
    m_list.blockBytes += m_bytes.size();
    m_list.size += positions.size();
    m_list.base = positions.back();
}

/// Returns what the list's head says of it.
std::uint64_t ListWriter::writeTable()
{
    if (!m_list.wantsTable)
        return 0;
    const std::uint64_t place = m_tables.size();
    std::uint32_t before = 0;
    for (const std::uint32_t bits : m_tableBits) {
        m_tables.add({bits, before});
        before += std::uint32_t(std::popcount(bits));
    }
    for (const std::uint64_t frequencies : m_tableFrequencies)
        m_tables.add(std::bit_cast<succinct::RankedWord>(frequencies));
    m_tableBits.clear();
    m_tableFrequencies.clear();
    return place + 1;
}

void ListWriter::endList()
{
    if (!m_rule.appliesTo(m_neighbours.size()))
        m_neighbours.clear();
    if (m_list.size + m_buffered <= layout::MaxShortList) {
        m_file.append(m_neighbours);
        m_bytes.clear();
        succinct::appendVarint(m_bytes, m_buffered);
        for (std::size_t i = 0; i < m_buffered; ++i)
            succinct::appendVarint(m_bytes, m_buffer[i] - (i == 0 ? 0 : m_buffer[i - 1]));
        m_buffered = 0;
    } else {
        writeBlock();
        releaseSkip(closeDocument());
        const std::uint64_t firstSkip =
            m_skips.size() - succinct::divideRoundingUp(m_list.size, succinct::RisingBlockSize);
        m_bytes.clear();
        for (const std::uint64_t field :
             {m_list.size, std::uint64_t(m_list.documents), m_list.blockBytes, firstSkip, writeTable()})
            succinct::appendVarint(m_bytes, field);
        m_bytes += m_neighbours;
    }
    m_heads.add(m_file.sectionSize());
    m_file.append(m_bytes);
    m_list = {};
    m_neighbours.clear();
}

void ListWriter::finish()
{
    m_file.writeSection(layout::Skips, m_skips.items());
    m_file.writeSection(layout::Tables, m_tables.items());
    store::streamPacked(m_file, layout::Heads, m_heads.items());
    if (m_rule.longestList > 0)
        m_file.writeValue(layout::Neighbours, m_rule);
}

} // namespace gramscope::phrase
