#pragma once

#include "engine/kinds/kinds.h"
#include "engine/ngram/answer.h"

namespace gramscope::kinds {

/// A query of the kind Ngram, as its index takes it.
ngram::Query ngramQuery(const query::Query &query);

/// Whether the index cannot answer it, so that the running words are counted.
bool needsText(const corpus::Corpus &corpus, const query::Query &query);

using NgramVisitor = std::function<void(std::span<const ngram::Row>)>;
/// All rows of the query, in batches.
void forEachNgram(const corpus::Corpus &corpus, const query::Query &query, const NgramVisitor &visit,
                  jobs::Job &job);

struct NgramGlimpse
{
    /// Among which n-grams the rows are the first, and were counted.
    enum class Of { All, Stored, FirstDocuments };

    std::vector<ngram::Row> rows;
    Of of{};
};

/// Some first rows, quickly.
NgramGlimpse glimpseNgrams(const corpus::Corpus &corpus, const query::Query &query, std::uint64_t most,
                           jobs::Job &job);

} // namespace gramscope::kinds
