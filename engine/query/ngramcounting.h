#pragma once

#include "engine/ngram/answer.h"
#include "engine/query/stopwords.h"

namespace gramscope::query {

/// The answer that the n-gram index of a corpus built from these documents alone would give, counted from
/// their running words. N-grams of nothing but stop words have no row. With `mostWords`, only the first
/// documents count, and the fewer the more lengths the query has.
ngram::Answer countNgrams(const Subcorpus &within, const ngram::Query &query, const StopSet &stopWords,
                          Page page, jobs::Job &job, std::uint64_t mostWords = UINT64_MAX);

bool stopsAtSentences(const corpus::Corpus &corpus);

} // namespace gramscope::query
