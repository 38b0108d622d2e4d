#pragma once

#include "engine/ngram/selection.h"

/// What `_` leaves of a selection: a group for each set of n-grams that differ only in summed slots.
namespace gramscope::ngram {

struct Groups
{
    std::vector<Group> heaviest; ///< In order.
    std::uint64_t total = 0;
    std::uint64_t occurrences = 0; ///< Of all groups.
};

/// Keeps `wanted` of them. Throws Error::Kind::Query if those are too many for memory.
Groups groupsOf(const Selection &selection, std::uint64_t wanted, const std::stop_token &stop);

/// Joins the n-grams that have the same words in these slots.
std::vector<Group> groupsAmong(std::span<const Rank> ranks, const Table &table, SlotSet kept);

/// Whether that walks the selection's leaves, unless the groups are stored.
bool groupingWalks(const Selection &selection);

/// The stored groups of all n-grams of the selection's length, if there are any, whatever words it gives.
const HeavyNodes *storedGroupsOf(const Selection &selection);

} // namespace gramscope::ngram
