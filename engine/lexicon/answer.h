#pragma once

#include "engine/vocabulary/frequencies.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace gramscope::lexicon {

enum class Order { Count, Alphabet, Ending, Length };

struct Query
{
    std::string pattern; ///< As typed; the index normalises it.
    bool matchCase = false;
    Order order = Order::Count;
    /// In place of the whole corpus's. Words that they do not count have no row.
    const vocabulary::Frequencies::Counted *counted = nullptr;
    std::function<bool(SpellingId)> leavesOut;
    bool ignoresAccents = false;
    bool isVerbatim = false; ///< For values that are not spelt as words are, with ' for ’.
};

/// A word under its commonest spelling or, with matchCase, one spelling.
struct Row
{
    SpellingId spelling{};
    std::string_view word; ///< Lives as long as the corpus.
    std::uint64_t count = 0;
    std::uint64_t documents = 0;
};

struct Answer
{
    std::uint64_t total = 0;
    std::vector<Row> rows;
};

} // namespace gramscope::lexicon
