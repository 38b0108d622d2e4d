#include "engine/documents/writer.h"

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

void Writer::begin(std::string_view name, std::string_view metadata)
{
    if (!m_file) {
        m_file =
            m_output.create(QStringLiteral("%1").arg(m_nextShard++, 8, 10, QLatin1Char('0')).toStdString());
        m_file->beginSection(layout::Text);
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

void Writer::end()
{
    m_file->append(m_normaliser.finish());
    m_file->appendValue(layout::Separator);
    m_starts.push_back(m_file->sectionSize());

    // Names and metadata wait in memory until the shard is closed.
    constexpr std::size_t MaxWaitingBytes = 48 << 20;
    const std::size_t waiting = m_names.bytes.size() + m_metadata.bytes.size() + m_starts.size() * 24;
    if (m_starts.back() >= m_shardBytes || waiting >= MaxWaitingBytes)
        finish();
}

void Writer::add(std::string_view name, std::string_view text, std::string_view metadata)
{
    begin(name, metadata);
    append(text);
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
    m_file->finish();

    m_file.reset();
    m_starts = {0};
    m_names = {};
    m_metadata = {};
}

} // namespace gramscope::documents
