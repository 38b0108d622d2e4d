#include "engine/documents/writer.h"

#include "engine/documents/metadata.h"
#include "engine/succinct/varint.h"

namespace gramscope::documents {

void Writer::Strings::add(std::string_view string)
{
    bounds.push_back(bytes.append(string).size());
}

Writer::Writer(store::Output &output, std::uint64_t shardBytes, std::uint64_t firstShard)
    : m_output(output)
    , m_shardBytes(shardBytes)
    , m_nextShard(firstShard)
{
}

void Writer::setOrigin(const Origin &origin)
{
    std::string joined =
        std::string(origin.source).append(1, '\0').append(origin.folder).append(1, '\0').append(origin.file);
    // An unknown origin need only end a known one.
    if (joined != m_origin && !(origin.file.empty() && m_origin.empty())) {
        m_origin = std::move(joined);
        m_originIsNew = true;
    }
}

void Writer::begin(std::string_view name, const Fields &fields)
{
    beginWith(name, toMetadata(fields));
}

void Writer::beginWith(std::string_view name, std::string_view metadata)
{
    if (!m_file) {
        m_file =
            m_output.create(QStringLiteral("%1").arg(m_nextShard++, 8, 10, QLatin1Char('0')).toStdString());
        m_file->beginSection(layout::Text);
        m_originIsNew = !m_origin.empty();
    }
    if (std::exchange(m_originIsNew, false)) {
        m_origins.add(m_origin);
        m_originStarts.push_back(m_starts.size() - 1);
    }
    m_names.add(name);
    m_metadata.add(metadata);
}

void Writer::append(std::string_view text)
{
    constexpr std::size_t PieceSize = 256 << 10;
    for (std::size_t at = 0; at < text.size(); at += PieceSize)
        m_file->append(m_normaliser.feed(text.substr(at, PieceSize)));
}

std::uint64_t Writer::settle()
{
    m_file->append(m_normaliser.flush());
    return m_file->sectionSize() - m_starts.back();
}

std::pair<ByteOffset, std::uint64_t> Writer::appendLocated(std::string_view text)
{
    const std::uint64_t offset = settle();
    append(text);
    return {ByteOffset(offset), settle() - offset};
}

void Writer::addBoundary(Boundary boundary)
{
    const std::uint64_t offset = settle();
    succinct::appendVarint(m_boundaries.bytes, (offset - std::exchange(m_lastBoundary, offset)) << 1
                                                   | std::uint64_t(boundary == Boundary::Paragraph));
}

void Writer::end()
{
    m_file->append(m_normaliser.finish());
    m_file->appendValue(layout::Separator);
    m_starts.push_back(m_file->sectionSize());
    m_boundaries.add({});
    m_lastBoundary = 0;

    // Names, metadata and boundaries wait in memory until the shard is closed.
    constexpr std::size_t MaxWaitingBytes = 48 << 20;
    const std::size_t waiting = m_names.bytes.size() + m_metadata.bytes.size() + m_boundaries.bytes.size()
                                + m_origins.bytes.size() + m_starts.size() * 32;
    if (m_starts.back() >= m_shardBytes || waiting >= MaxWaitingBytes)
        finish();
}

void Writer::add(std::string_view name, std::string_view text)
{
    begin(name, {});
    append(text);
    end();
}

void Writer::copy(const Shard &shard, DocumentId document)
{
    setOrigin(shard.documentOrigin(document));
    beginWith(shard.documentName(document), shard.documentMetadata(document));
    m_file->append(shard.documentText(document));
    m_boundaries.bytes += shard.documentBoundaries(document);
    end();
}

void Writer::finish()
{
    if (!m_file)
        return;
    std::vector<std::uint32_t> pages;
    for (std::uint32_t document = 0; document + 1 < m_starts.size(); ++document)
        pages.resize(succinct::divideRoundingUp(m_starts[document + 1], layout::PageSize), document);

    m_file->writePacked(layout::Starts, m_starts);
    m_file->writePacked(layout::Pages, pages);
    m_file->writeSection(layout::Names, m_names.bytes);
    m_file->writePacked(layout::NameBounds, m_names.bounds);
    m_file->writeSection(layout::Metadata, m_metadata.bytes);
    m_file->writePacked(layout::MetadataBounds, m_metadata.bounds);
    if (!m_boundaries.bytes.empty()) {
        m_file->writeSection(layout::Boundaries, m_boundaries.bytes);
        m_file->writePacked(layout::BoundaryBounds, m_boundaries.bounds);
    }
    if (!m_originStarts.empty()) {
        m_file->writeSection(layout::Origins, m_origins.bytes);
        m_file->writePacked(layout::OriginBounds, m_origins.bounds);
        m_file->writePacked(layout::OriginStarts, m_originStarts);
    }
    m_file->finish();

    m_file.reset();
    m_starts = {0};
    m_names = {};
    m_metadata = {};
    m_boundaries = {};
    m_origins = {};
    m_originStarts.clear();
}

} // namespace gramscope::documents
