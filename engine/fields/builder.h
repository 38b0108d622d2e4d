#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/store/output.h"

namespace gramscope::fields {

/// Writes a Table of the documents' metadata. Beyond `memoryBytes`, it holds the names of the fields and
/// some numbers for each document.
void build(const documents::Collection &documents, std::uint64_t memoryBytes, store::Output &output,
           const jobs::Job &job);

} // namespace gramscope::fields
