#include "engine/store/mappedfile.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/jobs/job.h"
#include "engine/store/checksum.h"

namespace gramscope::store {

std::string_view sectionName(const SectionEntry &entry)
{
    const std::string_view padded(entry.name.data(), entry.name.size());
    return padded.substr(0, padded.find('\0'));
}

MappedFile::MappedFile(const platform::File &file, bool readsAhead)
    : m_path(file.path())
    , m_mapping(file.map())
{
    if (!readsAhead)
        setReadingAhead(false);
    const std::span<const char> all = m_mapping.bytes();
    constexpr std::size_t FrameSize = sizeof(Header) + ReadAhead + sizeof(Trailer);
    if (all.size() < FrameSize)
        fail(Tr::tr("its length is wrong"));

    const auto header = succinct::loadUnaligned<Header>(all.data());
    if (header.magic != Header().magic || header.version != FrameVersion)
        fail(Tr::tr("its header is wrong"));

    m_trailer = succinct::loadUnaligned<Trailer>(all.last(sizeof(Trailer)).data());
    if (m_trailer.fileSize != all.size() || all.size() % alignof(SectionEntry) != 0)
        fail(Tr::tr("its length is wrong"));

    const auto failInTable = [this] { fail(Tr::tr("its table of sections is wrong")); };
    if (m_trailer.sectionCount > (all.size() - FrameSize) / sizeof(SectionEntry))
        failInTable();
    const std::size_t tableSize = m_trailer.sectionCount * sizeof(SectionEntry);
    const std::size_t tableOffset = all.size() - sizeof(Trailer) - tableSize;
    if (store::checksum(all.subspan(tableOffset, tableSize)) != m_trailer.tableChecksum)
        failInTable();

    m_sections = {reinterpret_cast<const SectionEntry *>(&all[tableOffset]), m_trailer.sectionCount};
    const std::size_t limit = tableOffset - ReadAhead;
    for (const SectionEntry &entry : m_sections) {
        if (entry.offset % SectionAlignment != 0 || entry.offset > limit || entry.size > limit - entry.offset)
            failInTable();
    }
}

std::span<const char> MappedFile::bytes(std::string_view section) const
{
    const SectionEntry *entry = find(section);
    if (!entry)
        fail(Tr::tr("it has no section “%1”").arg(toQString(section)));
    return m_mapping.bytes().subspan(entry->offset, entry->size);
}

void MappedFile::preload(const jobs::Job &job) const
{
    constexpr std::size_t PageBytes = 4096;
    constexpr std::size_t FetchedBytes = 1 << 20;
    const volatile char *bytes = m_mapping.bytes().data();
    for (std::size_t at = 0; at < m_mapping.bytes().size(); at += PageBytes) {
        job.throwIfCancelled();
        if (at % FetchedBytes == 0)
            m_mapping.fetch(at, FetchedBytes);
        [[maybe_unused]] const char touched = bytes[at];
    }
}

void MappedFile::verify(jobs::Job &job) const
{
    RunningChecksum sum;
    for (auto rest = m_mapping.bytes().first(size() - sizeof m_trailer.checksum); !rest.empty();) {
        const auto piece = rest.first(std::min<std::size_t>(rest.size(), 8 << 20));
        sum.add(piece);
        rest = rest.subspan(piece.size());
        job.advance(piece.size());
    }
    if (sum.value() != m_trailer.checksum)
        fail(Tr::tr("its checksum does not match"));
}

const SectionEntry *MappedFile::find(std::string_view section) const
{
    for (const SectionEntry &entry : m_sections) {
        if (sectionName(entry) == section)
            return &entry;
    }
    return nullptr;
}

void MappedFile::fail(const QString &cause) const
{
    throw Error(Error::Kind::Damaged, Tr::tr("%1 is damaged: %2.").arg(m_path, cause));
}

} // namespace gramscope::store
