#pragma once

#include "engine/ingest/containers.h"
#include "engine/ingest/reading.h"

#include <set>

namespace gramscope::ingest {

/// Hands each file of one build to the reader of its format, or says why not.
class FileReader
{
public:
    /// `counted` says whether the build takes counts or documents.
    explicit FileReader(bool counted)
        : m_counted(counted)
    {
    }

    /// Faults of the file become notes.
    void read(const Entry &entry, Stream &bytes, Reading &reading);

private:
    std::optional<Format> admit(const Entry &entry, Format format, Reading &reading);

    bool m_counted;
    std::set<std::string> m_web1tFiles;
};

} // namespace gramscope::ingest
