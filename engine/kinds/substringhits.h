#pragma once

#include "engine/query/hits.h"
#include "engine/substring/answer.h"

namespace gramscope::kinds {

query::HitsPtr substringHits(const corpus::CorpusPtr &corpus, const query::SubcorpusPtr &within,
                             const substring::Query &query, bool wholeWords);

} // namespace gramscope::kinds
