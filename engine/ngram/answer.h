#pragma once

#include "engine/core/ids.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace gramscope::ngram {

struct Query
{
    std::string text; ///< As typed; the index normalises it.
    bool matchCase = false;
    bool shorter = false; ///< Adds shorter n-grams whose missing last slots are wildcards.
    bool ignoresAccents = false;
};

struct Row
{
    friend bool operator==(const Row &, const Row &) = default;

    std::array<std::string_view, 5> words; ///< Live as long as the corpus; "_" where a slot is summed away.
    std::uint8_t length = 0;
    std::uint8_t filled = 0; ///< A bit for each slot whose word the query did not spell out.
    std::uint8_t summed = 0; ///< A bit for each slot that is summed away.
    std::uint64_t count = 0;
};

struct Answer
{
    std::uint64_t total = 0;
    std::uint64_t occurrences = 0; ///< The sum of all matching rows' counts.
    std::uint64_t minCount = 1; ///< Rarer n-grams have no row.
    std::vector<Row> rows; ///< By falling count.
};

} // namespace gramscope::ngram
