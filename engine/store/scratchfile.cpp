#include "engine/store/scratchfile.h"

namespace gramscope::store {

ScratchFile::ScratchFile(const QString &folder)
    : m_file(platform::File::createUnnamed(folder))
{
}

void ScratchFile::appendBytes(std::span<const char> bytes)
{
    constexpr std::size_t BufferSize = 256 << 10;
    m_size += bytes.size();
    if (m_buffer.size() + bytes.size() > BufferSize)
        flush();
    if (bytes.size() > BufferSize)
        m_file.write(bytes);
    else
        m_buffer.insert(m_buffer.end(), bytes.begin(), bytes.end());
}

void ScratchFile::flush()
{
    m_file.write(m_buffer);
    m_buffer.clear();
}

std::span<const char> ScratchFile::mapBytes()
{
    flush();
    m_buffer.shrink_to_fit();
    if (m_mapping.bytes().size() != m_size)
        m_mapping = m_file.map();
    return m_mapping.bytes();
}

} // namespace gramscope::store
