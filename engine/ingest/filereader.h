#pragma once

#include "engine/ingest/containers/containers.h"
#include "engine/ingest/ingest.h"
#include "engine/ingest/reading/reading.h"

#include <set>

namespace gramscope::ingest {

/// Hands each file of one build to the reader of its format, or says why not.
class FileReader
{
public:
    /// `whole` describes all of the input.
    explicit FileReader(const Estimate &whole)
        : m_whole(whole)
    {
    }

    /// Faults of the file become notes.
    void read(const Entry &entry, Stream &bytes, Reading &reading);

private:
    std::optional<Format> admit(const Entry &entry, Format format, Reading &reading);

    Estimate m_whole;
    std::set<std::string> m_web1tFiles;
};

} // namespace gramscope::ingest
