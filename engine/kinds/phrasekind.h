#pragma once

#include "engine/kinds/kinds.h"
#include "engine/phrase/answer.h"

namespace gramscope::kinds {

/// A query of the kind Phrase, as its index takes it.
phrase::Query phraseQuery(const query::Query &query);

} // namespace gramscope::kinds
