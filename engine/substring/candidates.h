#pragma once

#include "engine/substring/querygrams.h"

/// Each mode's way from a query's grams, the rarest first, to the positions where it may start.
/// A start that would lie before the text wraps round to a number past its end.
namespace gramscope::substring {

/// For an explanation: a gram that was used, and with lists alone the positions left after it.
struct UsedGram
{
    QueryGram gram;
    std::uint64_t left = 0;
};
using UsedGrams = std::vector<UsedGram>;

/// Combined: the slices of the rarest gram's list whose cells survive the other grams' fingerprints.
Positions startsFromSlices(const Part &part, std::span<const QueryGram> grams, UsedGrams *used);

/// Lists: the rarest gram's list, sifted through others while that is cheaper than checking the text.
Positions startsFromLists(const Part &part, std::span<const QueryGram> grams, UsedGrams *used);

/// Fingerprints: the cells that survive the AND of all, as a bitmap of the largest one's size.
std::vector<std::uint64_t> survivingCells(const Part &part, std::span<const QueryGram> grams,
                                          UsedGrams *used);

/// Just where a gram with this folded text stands, as offsets in the stored text and in no order. Those after
/// the first `wanted` may be missing. Not in the mode Fingerprints.
Positions startsOfGram(const Part &part, layout::Node gram, std::string_view text, text::Folding folding,
                       std::uint64_t wanted);

} // namespace gramscope::substring
