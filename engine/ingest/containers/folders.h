#pragma once

#include "engine/ingest/base/note.h"
#include "engine/ingest/base/options.h"
#include "engine/ingest/base/stream.h"
#include "engine/jobs/job.h"

#include <cstdio>

namespace gramscope::ingest {

using NoteTaker = std::function<void(const Note &)>;

struct DiskFile
{
    std::string path; ///< In the system's bytes, which need not be UTF-8.
    std::string name; ///< Below the input.
    std::uint64_t size = 0;
    std::string source; ///< The last part of the input.
    std::string folder; ///< The name of the one that holds it.
};

/// Visits each file in and below the inputs once, sorted by name within a folder, and notes what it leaves
/// out. Links are followed, unless they lead to something that is visited anyway.
///
/// An input that does not exist throws Error::Kind::Io.
void walkFolders(const QStringList &inputs, const Options &options, const jobs::Job &job,
                 const std::function<void(const DiskFile &)> &visit, const NoteTaker &note);

/// Advances the job by the file's size, as it is read.
class FileSource : public SeekableSource
{
public:
    /// A file that cannot be opened fails at the first pull().
    FileSource(const DiskFile &file, jobs::Job &job);

    std::string_view pull() override;
    std::uint64_t size() const override { return m_size; }
    std::uint64_t position() const override { return m_position; }
    void seek(std::uint64_t position) override;

    std::uint64_t bytesRead() const { return m_bytesRead; }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE *)> m_file;
    int m_error;
    jobs::Job &m_job;
    std::uint64_t m_size;
    std::uint64_t m_position = 0;
    std::uint64_t m_bytesRead = 0; ///< Up to the size, however often it is read.
    std::size_t m_capacity;
    std::unique_ptr<char[]> m_buffer;
};

} // namespace gramscope::ingest
