#pragma once

#include "engine/ingest/containers/archive.h"
#include "engine/ingest/containers/expansion.h"
#include "engine/ingest/containers/folders.h"

namespace gramscope::ingest {

/// A file with all its wrappings taken off.
struct Entry
{
    std::string name; ///< Its path below the input, archive members included.
    std::string plainName; ///< The last part of that, in lower case and without ".gz" and the like.
    std::uint64_t size = 0; ///< As stored, so perhaps compressed; 0 if not known.
    bool compressed = false;
    /// For a reader that unpacks the file further. Throws BadInput past the limit on expansion.
    std::function<void(std::uint64_t bytes)> chargeUnpacked;

    /// The path under its plain name, which a compressed file shares with its unpacked copy.
    std::string plainPath() const { return name.substr(0, name.rfind('/') + 1) + plainName; }
};

/// Opens archives and compressed streams, however they are nested, and hands over the files inside.
/// Nothing goes to disk. A BadInput becomes a note on the innermost file, and the walk goes on.
///
/// What has been handed over cannot be taken back. So a packed file is first unpacked on trial, for nobody,
/// and is left out whole if it passes the limit on expansion. The trial ends early if a large file starts as
/// ordinary text does. Should it go on otherwise, a full trial decides there whether the rest is read.
class ContainerWalk
{
public:
    using Visit = std::function<void(const Entry &, Stream &bytes)>;

    ContainerWalk(const Options &options, jobs::Job &job, Visit visit, NoteTaker note);

    void walk(const DiskFile &file);
    void walk(const std::string &name, std::string_view bytes);

    /// For samples: passes over all but this entry, and the archives that lead to it.
    void restrictTo(std::string name) { m_only = std::move(name); }
    /// For samples: the bytes unpacked from the current file.
    std::uint64_t unpackedBytes() const { return m_expansion.unpackedBytes(); }

private:
    class Metered;

    /// The file that is being walked, as it is stored.
    struct Stored
    {
        std::function<std::uint64_t()> bytesRead;
        std::function<void(ContainerWalk &other)> walkAgain;
        std::optional<std::uint64_t> readAhead = std::nullopt;
    };

    bool leadsToWanted(const std::string &name) const;
    void start(const std::string &name, SeekableSource &source, Stored stored);
    void open(const Entry &entry, Source &source, int depth);
    void unwrap(const Entry &entry, Source &source, int depth);
    void walkMembers(const Entry &entry, Archive &archive, int depth);
    void passOverRest(Archive &archive);
    void charge(std::uint64_t bytes);
    void holdTrial(std::uint64_t leastBytes);
    void unpackOnTrial(const Entry &entry, Stream &bytes, int depth);

    const Options &m_options;
    jobs::Job &m_job;
    Visit m_visit;
    NoteTaker m_note;
    std::string m_only;
    Stored m_stored;
    Expansion m_expansion;
    bool m_hadFullTrial = false;
    std::optional<std::uint64_t> m_trialBytes; ///< If this walk is a trial, how much it reads at least.
};

/// Whether a zip file is one document, as DOCX, ODT and EPUB are.
bool isPackage(std::string_view plainName, std::string_view head);

} // namespace gramscope::ingest
