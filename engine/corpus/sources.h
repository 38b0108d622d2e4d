#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/store/output.h"

#include <set>

namespace gramscope::corpus {

/// The files and folders that one build or one addition read.
struct Source
{
    /// A document's name, and how many documents of that name this source gave before it.
    using Document = std::pair<std::string, std::uint32_t>;

    static Source of(const QStringList &inputs, const settings::Settings &settings);

    QStringList inputs; ///< Absolute. None if they are not known.
    settings::Settings settings; ///< Those of the group "input" apply.
    std::uint64_t documents = 0; ///< That the corpus has of it. They follow those of the source before.
    std::set<Document> removed;
};

/// Where the documents of a corpus came from, in their order.
using Sources = std::vector<Source>;

/// A bundle does not tell, nor a corpus that release 1 made: they have one source without inputs.
Sources sourcesOf(const Corpus &corpus);

/// Empty unless all are known.
QStringList inputsOf(const Sources &sources);

/// The documents are sorted, and still in the collection.
void noteRemoved(Sources &sources, const documents::Collection &collection,
                 std::span<const DocumentId> documents);

/// `attachments` takes them beside the others of `before`, if there is one.
void writeSources(const Sources &sources, store::Output &attachments, const Corpus *before);

} // namespace gramscope::corpus
