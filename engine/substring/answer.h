#pragma once

#include "engine/core/ids.h"

#include <string>
#include <string_view>
#include <vector>

namespace gramscope::substring {

struct Query
{
    std::string text; ///< As typed; the index normalises it.
    bool matchCase = false;
    bool isLoose = false; ///< See text::Easing, also for the next.
    bool ignoresAccents = false;
    bool isExpression = false;
};

/// Its views are of the stored text, and live as long as the corpus.
struct Row
{
    Match place;
    std::string_view document; ///< Its name.
    std::string_view before;
    std::string_view match;
    std::string_view after;
};

struct Answer
{
    std::uint64_t total = 0;
    std::vector<Row> rows; ///< In corpus order.
};

} // namespace gramscope::substring
