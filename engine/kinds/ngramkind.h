#pragma once

#include "engine/kinds/kinds.h"
#include "engine/ngram/answer.h"

namespace gramscope::kinds {

/// A query of the kind Ngram, as its index takes it.
ngram::Query ngramQuery(const query::Query &query);

using NgramVisitor = std::function<void(std::span<const ngram::Row>)>;
/// All rows of the query, in batches.
void forEachNgram(const corpus::Corpus &corpus, const query::Query &query, const NgramVisitor &visit,
                  jobs::Job &job);

/// Some first rows, quickly. In a subcorpus they are those of its first words alone, with their counts there.
std::vector<ngram::Row> glimpseNgrams(const corpus::Corpus &corpus, const query::Query &query,
                                      std::uint64_t most, jobs::Job &job);

} // namespace gramscope::kinds
