#pragma once

#include "engine/kinds/kinds.h"
#include "engine/lexicon/answer.h"

namespace gramscope::kinds {

/// A query of the kind Lexicon, as its index takes it.
lexicon::Query lexiconQuery(const query::Query &query);
/// With the counts of its subcorpus, and without its stop words. This may read the corpus.
lexicon::Query narrowedLexiconQuery(const corpus::Corpus &corpus, const query::Query &query,
                                    const query::Effort &effort);

/// The option whose choices are those of lexicon::Order.
inline constexpr std::string_view WordOrder = "sort";

} // namespace gramscope::kinds
