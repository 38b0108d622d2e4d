#pragma once

#include "engine/documents/collection.h"
#include "engine/jobs/job.h"
#include "engine/store/output.h"
#include "engine/text/tokenizer.h"

namespace gramscope::columns {

class LemmaList;
class StatedTokens;

struct BuildRequest
{
    const documents::Collection &documents;
    const text::Tokenizer &tokenizer;
    store::Output &vocabulary;
    store::Output &columns;

    // Both or neither. The tokens are used up, and are not empty unless there are lemmas.
    StatedTokens *stated = nullptr;
    store::Output *annotation = nullptr;
    const LemmaList *lemmas = nullptr;

    /// Adds to the vocabulary's files what format 1 has instead of columns.
    bool withPassages = false;
};

struct BuildResult
{
    std::uint64_t tokens = 0;
    std::uint64_t sentences = 0;
    std::vector<std::string> attributes;
    /// The documents with runs of letters that were cut for being longer than text::MaxWordBytes.
    std::vector<DocumentId> withOverlongWords;
};

/// Cuts the documents into words and marks, on all cores, and writes their vocabulary and columns. The same
/// input and rules give the same bytes. Memory grows with the distinct values and the number of documents.
BuildResult build(const BuildRequest &request, jobs::Job &job);

} // namespace gramscope::columns
