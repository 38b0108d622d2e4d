#pragma once

#include "engine/query/query.h"

namespace gramscope::kinds {

/// Those of the query's clauses, in the documents that it finds. Of several readings, the strictest that
/// finds anything counts: a concordance of a phrase would otherwise drown in its single words.
query::HitsPtr phraseHits(const corpus::CorpusPtr &corpus, const query::Query &query);

} // namespace gramscope::kinds
