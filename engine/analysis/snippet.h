#pragma once

#include "engine/corpus/corpus.h"
#include "engine/phrase/answer.h"

#include <span>
#include <stop_token>

namespace gramscope::analysis {

/// The stretch of a document that best shows why a phrase query found it, on one line.
struct Snippet
{
    /// In UTF-16 units of `text`.
    struct Highlight
    {
        qsizetype start = 0;
        qsizetype length = 0;
    };

    QString text; ///< With … where the document goes on.
    std::vector<Highlight> highlights;
    Match firstHit; ///< The first one highlighted.
    bool rightToLeft = false;
};

/// One for each row.
std::vector<Snippet> makeSnippets(const corpus::Corpus &corpus, const phrase::Query &query,
                                  std::span<const phrase::Row> rows, const std::stop_token &stop = {},
                                  int characters = 200);

} // namespace gramscope::analysis
