#pragma once

#include "engine/corpus/corpus.h"

#include <stop_token>

namespace gramscope::query {

/// The text of a query, in which each word that the corpus lacks has become the commonest that is one letter
/// away, if there is any. Words beside wildcards stay.
QString withNearSpellings(const corpus::Corpus &corpus, const QString &text, const std::stop_token &stop);

} // namespace gramscope::query
