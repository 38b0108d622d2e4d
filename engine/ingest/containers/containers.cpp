#include "engine/ingest/containers/containers.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/containers/archive.h"
#include "engine/ingest/containers/gzip.h"
#include "engine/ingest/encodings/decoder.h"

using namespace std::string_view_literals;

namespace gramscope::ingest {

namespace {

constexpr std::size_t MagicBytes = 512;

std::optional<Archive::Type> archiveType(std::string_view plainName, std::string_view head)
{
    const auto hasAt = [&](std::size_t at, std::string_view magic) {
        return head.size() > at && head.substr(at).starts_with(magic);
    };
    if (hasAt(0, "PK\3\4") || hasAt(0, "PK\5\6"))
        return isPackage(plainName, head) ? std::nullopt : std::optional(Archive::Type::Zip);
    if (hasAt(0, "7z\xbc\xaf\x27\x1c"))
        return Archive::Type::SevenZip;
    if (hasAt(0, "BZh") && (hasAt(4, "1AY&SY") || hasAt(4, "\x17\x72\x45\x38")))
        return Archive::Type::Bzip2;
    if (hasAt(0, "\xfd\x37zXZ\0"sv))
        return Archive::Type::Xz;
    if (hasAt(0, "\x28\xb5\x2f\xfd") || hasAt(1, "\x2a\x4d\x18"))
        return Archive::Type::Zstd;
    if (hasAt(0, "\x04\x22\x4d\x18"))
        return Archive::Type::Lz4;
    if ((hasAt(257, "ustar") || plainName.ends_with(".tar")) && contains(head, "\0"sv))
        return Archive::Type::Tar;
    return std::nullopt;
}

Entry decompressed(Entry entry)
{
    const std::string_view suffix = suffixOf(entry.plainName);
    const bool holdsTar = isOneOf(suffix, "tgz tbz tbz2 txz tzst");
    if (holdsTar || isOneOf(suffix, "gz gzip bz2 xz zst zstd lz4 dz"))
        entry.plainName.resize(entry.plainName.size() - suffix.size() - 1);
    if (holdsTar)
        entry.plainName += ".tar";
    entry.compressed = true;
    return entry;
}

/// Office programs keep one beside each open document, with the name of its user.
bool isLockFile(std::string_view plainName, std::string_view head)
{
    return (plainName.starts_with("~$") && head.size() < MagicBytes)
           || (plainName.starts_with(".~lock.") && plainName.ends_with('#'));
}

/// Ends a trial early.
struct FileIsOrdinary : std::exception
{
};

} // namespace

/// Counts unpacked bytes against the limit.
class ContainerWalk::Metered : public Source
{
public:
    Metered(ContainerWalk &walk, Source &source)
        : m_walk(walk)
        , m_source(source)
    {
    }

    std::string_view pull() override
    {
        const std::string_view piece = m_source.pull();
        m_walk.charge(piece.size());
        return piece;
    }

private:
    ContainerWalk &m_walk;
    Source &m_source;
};

ContainerWalk::ContainerWalk(const Options &options, jobs::Job &job, Visit visit, NoteTaker note)
    : m_options(options)
    , m_job(job)
    , m_visit(std::move(visit))
    , m_note(std::move(note))
{
}

void ContainerWalk::walk(const DiskFile &file)
{
    if (!leadsToWanted(file.name))
        return;
    FileSource source(file, m_job);
    start(file.name, source,
          {[&] { return source.bytesRead(); }, [&](ContainerWalk &other) { other.walk(file); }});
    m_job.advance(file.size - source.bytesRead());
}

void ContainerWalk::walk(const std::string &name, std::string_view bytes)
{
    MemorySource source(bytes);
    start(name, source,
          {[&] { return bytes.size(); }, [&](ContainerWalk &other) { other.walk(name, bytes); }});
}

bool ContainerWalk::leadsToWanted(const std::string &name) const
{
    return m_only.empty() || m_only == name || m_only.starts_with(name + '/');
}

void ContainerWalk::start(const std::string &name, SeekableSource &source, Stored stored)
{
    m_stored = std::move(stored);
    m_expansion = {source.size(), m_options.expansion};
    m_hadFullTrial = false;
    open({name, lowered(baseName(name)), source.size()}, source, 0);
}

void ContainerWalk::open(const Entry &entry, Source &source, int depth)
{
    try {
        unwrap(entry, source, depth);
    } catch (const BadInput &failure) {
        m_note({Note::Kind::Damaged, toQString(entry.name), failure.reason});
    } catch (const std::bad_alloc &) {
        // This may have come from the sink, which cannot go on after it.
        throw Error(Error::Kind::Internal,
                    Tr::tr("There is not enough memory to read %1.").arg(toQString(entry.name)));
    }
}

void ContainerWalk::unwrap(const Entry &entry, Source &source, int depth)
{
    if (depth > MaxNesting)
        throw BadInput(Tr::tr("Archives are nested more than %1 deep.").arg(MaxNesting));
    if (entry.plainName.ends_with(".gramscope-bundle"))
        return m_note({Note::Kind::Skipped, toQString(entry.name), Tr::tr("It is a corpus itself.")});

    Stream bytes(source);
    const std::string_view head = bytes.head(MagicBytes);
    if (isLockFile(entry.plainName, head))
        return m_note({Note::Kind::Skipped, toQString(entry.name),
                       Tr::tr("It is the lock file of an office program.")});

    const bool isGzip = head.starts_with("\x1f\x8b");
    const std::optional<Archive::Type> type = archiveType(entry.plainName, head);
    if (depth == 0 && !m_trialBytes && (isGzip || type || isPackage(entry.plainName, head))) {
        holdTrial(m_expansion.isOfSmallFile() ? UINT64_MAX : TrialBytes);
        if (m_expansion.isPastLimit())
            throw m_expansion.leftOut();
    }

    if (isGzip) {
        GzipSource gzip(bytes);
        Metered unpacked(*this, gzip);
        return unwrap(decompressed(entry), unpacked, depth + 1);
    }
    if (!type) {
        if (!m_options.includes(entry.name) && !m_options.includes(entry.plainPath()))
            return m_note({Note::Kind::Skipped, toQString(entry.name), Tr::tr("The patterns leave it out.")});
        if (m_trialBytes)
            return unpackOnTrial(entry, bytes, depth);
        Entry file = entry;
        file.chargeUnpacked = [this](std::uint64_t count) { charge(count); };
        return m_visit(file, bytes);
    }
    if (Archive::isCompression(*type)) {
        Archive stream(bytes, *type);
        stream.next();
        Metered unpacked(*this, stream);
        return unwrap(decompressed(entry), unpacked, depth + 1);
    }

    // 7z keeps its directory at its end, so inside another container it has to be held in memory.
    std::optional<MemorySource> held;
    Source *input = dynamic_cast<SeekableSource *>(&source) ? &source : &bytes;
    if (input == &bytes && type == Archive::Type::SevenZip)
        input = &held.emplace(bytes.rest(MaxRecordBytes));
    Archive archive(*input, *type);
    Entry container = entry;
    container.compressed |= type != Archive::Type::Tar;
    walkMembers(container, archive, depth + 1);
    // The wrapping's own checksum comes last.
    while (input == &bytes && !bytes.pull().empty()) {
    }
}

void ContainerWalk::walkMembers(const Entry &entry, Archive &archive, int depth)
{
    while (const std::optional<Archive::Member> member = archive.next()) {
        const std::string name = entry.name + '/' + member->name;
        charge(name.size());
        if (!leadsToWanted(name))
            continue;
        std::optional<QString> reason = m_options.reasonToLeaveOut(member->name);
        if (!reason && !entry.name.starts_with('.'))
            reason = m_options.reasonToLeaveOut(name);
        if (!reason && !member->isFile)
            reason = Tr::tr("It is neither a file nor a folder.");
        if (reason) {
            m_note({Note::Kind::Skipped, toQString(name), *reason});
        } else {
            Metered unpacked(*this, archive);
            open({name, lowered(baseName(name)), member->size, entry.compressed}, unpacked, depth);
        }
        if (archive.isSolid())
            passOverRest(archive);
    }
}

/// libarchive would do it unmetered, and could not be cancelled meanwhile.
void ContainerWalk::passOverRest(Archive &archive)
{
    for (std::size_t count = 1; count > 0; charge(count)) {
        try {
            count = archive.pull().size();
        } catch (const BadInput &) {
            // The member has its note already, or was not wanted. If more is harmed, the next one shows it.
            count = 0;
        }
    }
}

void ContainerWalk::charge(std::uint64_t bytes)
{
    m_job.throwIfCancelled();
    m_expansion.add(bytes);
    const std::uint64_t stored = m_stored.bytesRead();
    const bool isOrdinary = m_expansion.isOrdinaryFor(stored);
    if (m_trialBytes) {
        // What was read before anything came out may be a directory, or may not have been unpacked yet.
        m_stored.readAhead = m_stored.readAhead.value_or(stored);
        if (isOrdinary && stored - *m_stored.readAhead >= *m_trialBytes)
            throw FileIsOrdinary();
    } else if (!isOrdinary && !m_hadFullTrial) {
        holdTrial(UINT64_MAX);
    }
    if (m_expansion.isPastLimit())
        throw m_expansion.brokenOff();
}

void ContainerWalk::holdTrial(std::uint64_t leastBytes)
{
    jobs::Job unwatched(m_job.stopToken());
    ContainerWalk trial(m_options, unwatched, {}, [](const Note &) {});
    trial.m_trialBytes = leastBytes;
    try {
        m_stored.walkAgain(trial);
    } catch (const FileIsOrdinary &) {
        return;
    }
    m_hadFullTrial = true;
    if (trial.m_expansion.isPastLimit())
        m_expansion.condemn();
}

/// Unpacks as much of a file as its reader would.
void ContainerWalk::unpackOnTrial(const Entry &entry, Stream &bytes, int depth)
{
    if (isPackage(entry.plainName, bytes.head(MagicBytes))) {
        Archive parts(bytes, Archive::Type::Zip);
        walkMembers(entry, parts, depth + 1);
    } else if (!Decoder(bytes, m_options.encodingOf(entry.name)).isBinary()) {
        while (!bytes.pull().empty()) {
        }
    }
}

bool isPackage(std::string_view plainName, std::string_view head)
{
    constexpr std::size_t FirstNameAt = 30;
    if (!head.starts_with("PK\3\4") || head.size() < FirstNameAt)
        return false;
    const std::string_view first = head.substr(FirstNameAt);
    return isOneOf(suffixOf(plainName), "docx docm odt epub xlsx xlsm xltx xltm xlsb pptx ods ots odp")
           || first.starts_with("mimetypeapplication/") || first.starts_with("[Content_Types].xml")
           || first.starts_with("_rels/.rels") || first.starts_with("word/document.xml");
}

} // namespace gramscope::ingest
