#pragma once

#include "engine/ngram/answer.h"
#include "engine/query/stopwords.h"

namespace gramscope::query {

struct NgramCounting
{
    const corpus::Corpus &corpus;
    SubcorpusPtr within;
    std::uint64_t minCount = 0; ///< With 0, that of an index built from these documents.
    /// Only the first documents or matches count, and the fewer the more lengths the query has.
    std::optional<std::uint64_t> mostWords;
};

/// The answer that the n-gram index of a corpus built from these documents alone would give, counted from
/// their running words. It can always match case. N-grams of nothing but stop words have no row.
ngram::Answer countNgrams(const NgramCounting &counting, const ngram::Query &query, const StopSet &stopWords,
                          Page page, jobs::Job &job);

bool stopsAtSentences(const corpus::Corpus &corpus);

} // namespace gramscope::query
