#pragma once

#include "engine/core/checkedspan.h"
#include "engine/platform/files.h"
#include "engine/store/format.h"
#include "engine/succinct/packedarray.h"

#include <string_view>

namespace gramscope::jobs {
class Job;
}

namespace gramscope::store {

/// A finished file: named sections, mapped and immutable, for any thread to read.
///
/// Opening checks the frame and reads no section, so a section may hold anything: whoever reads one
/// checks what it takes from it. Views live as long as this object. A missing section, like every other
/// fault, throws Error::Kind::Damaged.
class MappedFile
{
public:
    explicit MappedFile(const platform::File &file, bool readsAhead = true);

    const QString &path() const { return m_path; }
    std::uint64_t size() const { return m_trailer.fileSize; }
    std::uint64_t checksum() const { return m_trailer.checksum; }
    std::span<const SectionEntry> sections() const { return m_sections; }

    /// The whole file, with its frame.
    std::span<const char> contents() const { return m_mapping.bytes(); }

    bool has(std::string_view section) const { return find(section) != nullptr; }
    std::span<const char> bytes(std::string_view section) const;

    template<typename T>
    CheckedSpan<T> array(std::string_view section) const
    {
        static_assert(std::is_trivially_copyable_v<T>);
        const std::span<const char> raw = bytes(section);
        return std::span(reinterpret_cast<const T *>(raw.data()), raw.size() / sizeof(T));
    }

    template<typename T>
    const T &value(std::string_view section) const
    {
        return array<T>(section)[0];
    }

    succinct::PackedArray packed(std::string_view section) const
    {
        return succinct::PackedArray(array<std::uint64_t>(section));
    }

    void setReadingAhead(bool on) const { m_mapping.setReadingAhead(on); }

    /// Touches every page, so that later reads wait neither for the disk nor for the pages to be mapped.
    void preload(const jobs::Job &job) const;

    /// Reads every byte, advancing the job by as many, and throws if one has changed.
    void verify(jobs::Job &job) const;

private:
    const SectionEntry *find(std::string_view section) const;
    [[noreturn]] void fail(const QString &cause) const;

    QString m_path;
    platform::Mapping m_mapping;
    Trailer m_trailer;
    std::span<const SectionEntry> m_sections;
};

std::string_view sectionName(const SectionEntry &entry);

} // namespace gramscope::store
