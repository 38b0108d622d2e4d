#pragma once

#include "engine/kinds/kinds.h"
#include "engine/phrase/answer.h"

namespace gramscope::kinds {

inline constexpr std::string_view PhraseDistance = "distance";

/// A query of the kind Phrase, as its index takes it. The corpus and the subcorpus must outlive it.
phrase::Query phraseQuery(const corpus::Corpus &corpus, const query::Query &query, const jobs::Job &job);

} // namespace gramscope::kinds
