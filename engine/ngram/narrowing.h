#pragma once

#include "engine/core/ids.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace gramscope::ngram {

struct Pattern;

/// Given a query's patterns with any word in place of each word pattern, gives the rising words that could
/// stand there, or nothing if they are many.
using Narrowing = std::function<std::optional<std::vector<WordId>>(std::span<const Pattern>)>;

} // namespace gramscope::ngram
