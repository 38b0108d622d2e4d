#pragma once

#include "engine/regex/syntax.h"

#include <functional>

namespace gramscope::regex {

/// Literal texts, one of which stands in every match if case is ignored. They are folded, and none is empty.
using Pieces = std::vector<std::string>;

/// Those whose costs have the least sum, or none if the expression has no such texts.
Pieces cheapestPieces(const Expression &expression, text::Folding folding,
                      const std::function<std::uint64_t(const std::string &)> &costOf);

} // namespace gramscope::regex
