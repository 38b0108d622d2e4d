#pragma once

#include "engine/substring/part.h"

#include <optional>

namespace gramscope::substring {

struct QueryGram
{
    layout::Node node;
    std::uint32_t offset = 0; ///< In the folded query.
    std::uint32_t length = 0;
};

/// What the tree of one part says of a folded query.
struct QueryGrams
{
    static constexpr std::size_t MaxGrams = 8;

    QueryGrams(const Part &part, std::string_view folded);

    /// Whether some stretch of the query occurs nowhere.
    bool isAbsent() const { return !whole && grams.empty(); }

    /// The node whose positions are just the query's matches, if the tree goes as deep as that.
    std::optional<layout::Node> whole;

    /// No more places than this have the query.
    std::uint32_t mostPlaces = UINT32_MAX;

    /// The rarest grams with postings within the query, the rarest first. None lies within another, and a
    /// branch has none.
    std::vector<QueryGram> grams;
};

} // namespace gramscope::substring
