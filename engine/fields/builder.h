#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/store/output.h"

namespace gramscope::fields {

/// Writes a Table of the documents' fields; see gatherFields(). Beyond `memoryBytes`, it holds the names of
/// the fields and some numbers for each document.
void build(const documents::Collection &documents, std::span<const FieldTable> tables,
           std::uint64_t memoryBytes, store::Output &output, const jobs::Job &job);

} // namespace gramscope::fields
