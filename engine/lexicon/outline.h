#pragma once

#include "engine/lexicon/pattern.h"

namespace gramscope::lexicon {

/// Elements that match every word that a regular expression does, and perhaps more: what the index can
/// use of it. Syntax that is rare or malformed gives an outline that matches anything.
Sequence outlineOf(std::string_view expression);

} // namespace gramscope::lexicon
