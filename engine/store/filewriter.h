#pragma once

#include "engine/store/checksum.h"
#include "engine/store/mappedfile.h"
#include "engine/store/scratchfile.h"

#include <memory>

namespace gramscope::store {

/// Writes one file of a corpus, a section after another. It comes from an Output, and serves one thread.
class FileWriter
{
public:
    using OnFinish = std::function<void(platform::File &, const std::shared_ptr<const MappedFile> &)>;

    FileWriter(platform::File file, OnFinish onFinish);

    /// Ends the section before. A name has at most 32 bytes.
    void beginSection(std::string_view name);

    template<typename Items>
    void append(const Items &items)
    {
        appendBytes(bytesOf(items));
    }

    template<typename T>
    void appendValue(const T &value)
    {
        append(std::span(&value, 1));
    }

    /// Bytes in the current section so far.
    std::uint64_t sectionSize() const { return m_size - m_sections.back().offset; }

    template<typename Items>
    void writeSection(std::string_view name, const Items &items)
    {
        beginSection(name);
        append(items);
    }

    /// A section of one struct, which has fixed-width members and no padding.
    template<typename T>
    void writeValue(std::string_view name, const T &value)
    {
        writeSection(name, std::span(&value, 1));
    }

    /// A section for MappedFile::packed(), from the arguments of PackedArray::encode().
    template<typename... Arguments>
    void writePacked(std::string_view name, const Arguments &...arguments)
    {
        writeSection(name, succinct::PackedArray::encode(arguments...));
    }

    /// Completes the file and adds it to its Output. A file that is not finished is never seen.
    std::shared_ptr<const MappedFile> finish();

private:
    void appendBytes(std::span<const char> bytes);
    void endSection();
    void flush();

    platform::File m_file;
    OnFinish m_onFinish;
    std::vector<char> m_buffer;
    std::uint64_t m_size = 0;
    RunningChecksum m_checksum;
    std::vector<SectionEntry> m_sections;
};

} // namespace gramscope::store
