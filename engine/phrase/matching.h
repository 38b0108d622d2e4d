#pragma once

#include "engine/phrase/ranking.h"

namespace gramscope::phrase {

/// Offers `best` every match of the plan that it might keep, and returns the exact number of all matches.
std::uint64_t findMatches(Plan &plan, BestDocuments &best, const DocumentChoice *within);

} // namespace gramscope::phrase
