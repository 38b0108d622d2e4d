#pragma once

#include "engine/core/query.h"
#include "engine/lexicon/answer.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::lexicon {

/// One page of the matches in the query's order: the commonest or the shortest first, or by Unicode's
/// default collation from either end of the word. Ties follow the spellings' numbers.
std::vector<Row> rankedRows(std::span<const SpellingId> matches, const Query &query, Page page,
                            const vocabulary::Vocabulary &vocabulary, const std::stop_token &stop);

} // namespace gramscope::lexicon
