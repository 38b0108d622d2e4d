#pragma once

#include <cstdint>
#include <string>
#include <string_view>

/// The files and sections of the n-gram index; docs/ngram-index.md explains them. All sections are packed
/// arrays unless they say otherwise.
namespace gramscope::ngram::layout {

inline constexpr std::string_view MetaFile = "meta";
inline constexpr std::string_view Meta = "meta"; ///< One MetaData.

struct MetaData
{
    std::uint64_t minCount = 1;
    std::uint32_t keepsCase = 0; ///< Whether words are numbered as spellings.
    std::uint32_t blockBits = 0; ///< A bucket has at most two to this power leaves.
};

inline constexpr std::uint32_t MaxBlockBits = 9;

/// The n-grams of one length by falling count, then by their words' numbers. A row's number is its rank.
inline std::string tableFile(std::size_t length)
{
    return "table-" + std::to_string(length);
}

/// Each row's words, without the first if there are Leads.
inline constexpr std::string_view Rows = "rows";
/// The first word of each row that differs in it from the row before. Single words have none, nor has
/// format 1.
inline constexpr std::string_view Leads = "leads";
inline constexpr std::string_view LeadPages = "lead-pages"; ///< A LeadPage for each page of rows.

struct LeadPage
{
    std::uint64_t before = 0; ///< The Leads of earlier pages.
    std::uint64_t rows = 0; ///< A bit for each that has one.
};

inline constexpr std::string_view RunCounts = "run-counts"; ///< A run is the rows that have one count.
inline constexpr std::string_view RunStarts = "run-starts";
/// The run of each page's first row, then the last.
inline constexpr std::string_view RunPages = "run-pages";
inline constexpr std::uint64_t PageRows = 64;

/// The same n-grams under one of wordOrders().
inline std::string trieFile(std::size_t length, std::size_t order)
{
    return "trie-" + std::to_string(length) + '-' + std::to_string(order);
}

/// A bucket holds the leaves of some siblings, or some of a node on the last level, by rank. Buckets stand in
/// the order of their words. A bucket's least rank is its entry in tier 0 of the minima.
///
/// 64-bit words: for each bucket, OrderBits for the order of the doubling code, and the gaps between its
/// ranks.
inline constexpr std::string_view Gaps = "gaps";
inline constexpr unsigned OrderBits = 6;

// What comes before each bucket, and then of all.
inline constexpr std::string_view GapBitsBefore = "gap-bits";
inline constexpr std::string_view LeavesBefore = "leaves-before";
inline constexpr std::string_view Sums = "sums"; ///< Of the counts.

/// The children of the nodes that have more leaves than a bucket, by level from 0. An entry is such a node
/// itself, or else one bucket of smaller ones.
inline std::string entries(std::size_t level)
{
    return "entries-" + std::to_string(level);
}

/// An entry is these numbers in a row; the last level has no FirstChild. It ends where the next one starts,
/// or else with its parent.
enum EntryField { FirstWord, FirstBucket, FirstChild };

constexpr std::size_t entryFields(bool lastLevel)
{
    return lastLevel ? FirstChild : FirstChild + 1;
}

/// The least of each Fanout numbers of the tier below, without a last group of fewer. The top tier has fewer
/// than Fanout numbers.
inline std::string minima(std::size_t tier)
{
    return "minima-" + std::to_string(tier);
}

inline constexpr std::uint64_t Fanout = 16;

/// For each level, the number of all its nodes, stored or not.
inline constexpr std::string_view LevelSizes = "level-sizes";

/// The nodes of a level with the most occurrences below them: those sums, falling, and each node's least
/// rank. Only the trie that orderStartingWith() names for the level's slots has them, and it may lack them
/// too.
inline std::string heavyCounts(std::size_t level)
{
    return "heavy-counts-" + std::to_string(level);
}

inline std::string heavyRanks(std::size_t level)
{
    return "heavy-ranks-" + std::to_string(level);
}

/// At most so many nodes of a level are heavy, and at most one for each full bucket of leaves.
inline constexpr std::uint64_t MaxHeavyNodes = 16'384;

} // namespace gramscope::ngram::layout
