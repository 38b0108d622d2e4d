#pragma once

#include "engine/core/ids.h"
#include "engine/core/structure.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

namespace gramscope::analysis {

struct DocumentList
{
    /// Its views live as long as the corpus.
    struct Row
    {
        DocumentId id{};
        std::string_view name;
        std::string_view text;
        std::uint64_t words = 0;
        std::uint64_t distinctWords = 0; ///< Whatever their case.
        Fields fields;
    };

    std::uint64_t total = 0;
    std::vector<Row> rows; ///< In corpus order.
};

/// The documents that pass a filter; see fields::documentsPassing(). Throws Error if the corpus has no text.
DocumentList listDocuments(const corpus::Corpus &corpus, const QString &filter, Page page, jobs::Job &job);

} // namespace gramscope::analysis
