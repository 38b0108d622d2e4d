#include "engine/store/filewriter.h"

#include "engine/platform/memory.h"

#include <stdexcept>

namespace gramscope::store {

FileWriter::FileWriter(platform::File file, OnFinish onFinish)
    : m_file(std::move(file))
    , m_onFinish(std::move(onFinish))
{
    appendValue(Header());
}

void FileWriter::beginSection(std::string_view name)
{
    endSection();
    SectionEntry entry{.offset = m_size};
    if (name.size() > entry.name.size())
        throw std::length_error("section name too long: " + std::string(name));
    std::copy(name.begin(), name.end(), entry.name.begin());
    m_sections.push_back(entry);
}

void FileWriter::endSection()
{
    if (!m_sections.empty())
        m_sections.back().size = sectionSize();
    constexpr std::array<char, SectionAlignment> zeros{};
    append(std::span(zeros).first(-m_size % SectionAlignment));
}

void FileWriter::appendBytes(std::span<const char> bytes)
{
    // Whole, aligned 2 MiB writes let the kernel cache the file in huge pages, which spares queries
    // most of their TLB misses.
    constexpr std::size_t BufferSize = platform::HugePage;
    m_size += bytes.size();
    while (!bytes.empty()) {
        const auto piece = bytes.first(std::min(bytes.size(), BufferSize - m_buffer.size()));
        m_buffer.insert(m_buffer.end(), piece.begin(), piece.end());
        bytes = bytes.subspan(piece.size());
        if (m_buffer.size() == BufferSize)
            flush();
    }
}

void FileWriter::flush()
{
    m_checksum.add(m_buffer);
    m_file.write(m_buffer);
    m_buffer.clear();
}

std::shared_ptr<const MappedFile> FileWriter::finish()
{
    endSection();
    append(std::array<char, ReadAhead>{});
    append(m_sections);
    const Trailer trailer{.sectionCount = m_sections.size(),
                          .tableChecksum = checksum(bytesOf(m_sections)),
                          .fileSize = m_size + sizeof(Trailer)};
    append(bytesOf(std::span(&trailer, 1)).first(offsetof(Trailer, checksum)));
    flush();
    appendValue(m_checksum.value());
    flush();

    auto mapped = std::make_shared<const MappedFile>(m_file);
    m_onFinish(m_file, mapped);
    return mapped;
}

} // namespace gramscope::store
