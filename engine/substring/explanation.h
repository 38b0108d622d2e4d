#pragma once

#include "engine/substring/density.h"

namespace gramscope::substring {

/// A fingerprint of f rows and o columns. The cell of a position is its remainder by f × o, row by row.
struct Matrix
{
    bool empty() const { return words.empty(); }

    bool at(std::uint32_t row, std::uint32_t column) const
    {
        const std::size_t cell = std::size_t(row) * columns + column;
        return words[cell / 64] >> cell % 64 & 1;
    }

    void set(std::size_t cell) { words[cell / 64] |= std::uint64_t(1) << cell % 64; }

    std::uint32_t rows = 0;
    std::uint32_t columns = 0;
    std::vector<std::uint64_t> words;
};

/// How a query was answered. The text is indexed in parts, usually one to a shard, and all but `total`
/// and `parts` describes the part with the most hits.
struct Explanation
{
    enum class Method {
        Absent, ///< A gram of the query occurs nowhere.
        Counted, ///< The query is a gram or the start of some, so their counts are the answer.
        Filtered, ///< Fingerprints or lists gave candidates, which were checked in the text.
        Scanned, ///< There were so many candidates that reading the text was quicker.
    };

    struct Gram : GramDensity
    {
        std::uint32_t offset = 0; ///< In bytes of the folded query.
        std::uint64_t storedCells = 0; ///< After folding.
        Matrix matrix; ///< As stored, repeated to f × o if it is folded. Empty if the mode has none.
        /// Cells left after its AND; with lists alone, positions after its merge.
        std::uint64_t survivors = 0;
    };

    /// A text that the index was asked for on behalf of a query.
    struct Lookup
    {
        std::string text;
        std::uint64_t places = 0;
        bool isChecked = false; ///< Otherwise each place is a hit.
    };

    Method method = Method::Absent;

    /// In the order of use, the rarest first. For a query that is counted, the commonest that it starts.
    std::vector<Gram> grams;

    /// The cells where a match may start: the AND of the matrices, each shifted by its offset.
    Matrix combined;

    std::uint64_t cells = 0; ///< f × o.
    std::uint64_t survivors = 0; ///< Set in `combined`.
    std::uint64_t candidates = 0; ///< Positions checked in the text.
    std::uint64_t hits = 0;

    std::uint64_t total = 0; ///< Hits in all parts.
    std::uint32_t parts = 0;

    // Of the whole text. An expression has just these and its total. For an eased query, the rest describes
    // the search for its text as typed.
    std::vector<Lookup> lookups;
    std::uint64_t scannedBytes = 0;
};

} // namespace gramscope::substring
