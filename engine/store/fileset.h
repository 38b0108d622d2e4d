#pragma once

#include "engine/store/mappedfile.h"

#include <map>
#include <memory>
#include <string>

namespace gramscope::store {

/// The files of one component of a corpus, such as an index, under the names that its builder chose.
/// Copies share the files and keep them mapped.
class FileSet
{
public:
    using Files = std::map<std::string, std::shared_ptr<const MappedFile>, std::less<>>;

    void insert(const std::string &name, std::shared_ptr<const MappedFile> file);

    bool contains(std::string_view name) const { return m_files.contains(name); }

    /// Throws Error::Kind::Damaged if there is none of that name.
    const MappedFile &operator[](std::string_view name) const;

    const Files &files() const { return m_files; }
    std::uint64_t bytes() const;

    /// By names and checksums.
    bool hasSameBytes(const FileSet &other) const;

    /// Bytes by section name, summed over the files.
    std::map<std::string, std::uint64_t> bytesBySection() const;

private:
    Files m_files;
};

} // namespace gramscope::store
