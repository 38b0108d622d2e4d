#pragma once

#include "engine/lexicon/pattern.h"

#include <functional>

namespace gramscope::lexicon {

/// Elements that match every word that a regular expression does, and perhaps more: what the index can use of
/// it.
Sequence outlineOf(const regex::Expression &expression);

/// Whether its outline says all: it has nothing but letters of ASCII and `.*`.
bool isItsOutline(const regex::Expression &expression);

/// Whether some part of it does not go by that.
bool overridesCase(const regex::Expression &expression, bool ignoresCase);

/// The other way: the expression that matches just what the elements do, once their literals are `written`.
regex::Expression expressionOf(const Sequence &elements, bool ignoresCase,
                               const std::function<std::string(std::string_view)> &written);

} // namespace gramscope::lexicon
