#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace gramscope::phrase {

/// One list that is read for a clause. Pieces may overlap.
struct Piece
{
    std::string text; ///< Its words, joined by "_".
    std::size_t first = 0; ///< The first word of the clause that it covers.
    std::size_t length = 1; ///< In words.
    std::uint64_t positions = 0; ///< The length of the list.
    std::uint64_t documents = 0;
};

/// The cheapest lists that cover a clause.
struct Rewriting
{
    std::vector<Piece> words; ///< Each word's own list: what would be read without n-grams.
    std::vector<Piece> pieces; ///< From left to right.
};

/// How a query was answered; under autoPhrase, how its first reading was.
struct Trace
{
    std::vector<Rewriting> clauses;
    std::string rewritten; ///< The whole query, such as `to_be_or not_to_be`.
};

} // namespace gramscope::phrase
