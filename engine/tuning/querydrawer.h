#pragma once

#include "engine/corpus/corpus.h"
#include "engine/kinds/kinds.h"

#include <stop_token>

namespace gramscope::tuning {

/// Makes up well-formed queries from a corpus's own words, in any language: `size` of them, or fewer
/// if it has hardly any words. Throws Error::Kind::Usage if it has none to offer.
std::vector<query::Query> drawQueries(const corpus::Corpus &corpus, IndexKind kind, std::uint32_t seed,
                                      std::size_t size, const std::stop_token &stop = {});

} // namespace gramscope::tuning
