#include "engine/store/fileset.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"

namespace gramscope::store {

void FileSet::insert(const std::string &name, std::shared_ptr<const MappedFile> file)
{
    m_files[name] = std::move(file);
}

const MappedFile &FileSet::operator[](std::string_view name) const
{
    const auto found = m_files.find(name);
    if (found == m_files.end())
        throw Error(Error::Kind::Damaged, Tr::tr("The manifest lists no file “%1”.").arg(toQString(name)));
    return *found->second;
}

std::uint64_t FileSet::bytes() const
{
    std::uint64_t sum = 0;
    for (const auto &[name, file] : m_files)
        sum += file->size();
    return sum;
}

bool FileSet::hasSameBytes(const FileSet &other) const
{
    return std::ranges::equal(m_files, other.m_files, [](const auto &a, const auto &b) {
        return a.first == b.first && a.second->checksum() == b.second->checksum();
    });
}

std::map<std::string, std::uint64_t> FileSet::bytesBySection() const
{
    std::map<std::string, std::uint64_t> sums;
    for (const auto &[name, file] : m_files) {
        for (const SectionEntry &section : file->sections())
            sums[std::string(sectionName(section))] += section.size;
    }
    return sums;
}

} // namespace gramscope::store
