#pragma once

#include "engine/core/error.h"
#include "engine/store/fileset.h"
#include "engine/store/manifest.h"
#include "engine/store/readahead.h"

namespace gramscope::store {

/// One generation of a corpus folder, mapped. Later commits do not affect it.
struct Snapshot
{
    struct Fault
    {
        QString component;
        Error error;
    };

    /// Needs no lock and writes nothing. Throws only if the manifest cannot be read; a file that is
    /// missing or is not the one that the manifest describes becomes a fault.
    static Snapshot open(const QString &folder);

    bool has(const QString &component) const { return components.contains(component); }

    /// Throws the component's first fault, if it has one.
    const FileSet &files(const QString &component) const;

    /// Reads every byte. Returns the faults found on opening and those found now.
    std::vector<Fault> verify(jobs::Job &job) const;

    Manifest manifest;
    std::map<QString, FileSet> components;
    std::vector<Fault> faults;
    std::shared_ptr<const ReadAheadGovernor> governor; ///< Only of a large corpus.
};

} // namespace gramscope::store
