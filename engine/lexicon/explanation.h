#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace gramscope::lexicon {

/// How a pattern was answered.
struct Explanation
{
    struct Gram
    {
        std::string text; ///< Folded, with | for the start or the end of a word.
        std::uint64_t blocks = 0; ///< The length of its list.
        bool merged = false; ///< False if checking the words that were left was cheaper.
        std::uint64_t blocksLeft =
            0; ///< Candidate blocks after it; within an alternative, those of that one.
    };

    std::uint64_t words = 0; ///< In the vocabulary.
    std::string prefix; ///< The literal start, found by binary search; it may be empty.
    std::uint64_t prefixWords = 0; ///< The words that have it.
    std::vector<Gram> grams; ///< In the order of use, the shortest list first.
    std::uint64_t listsMerged = 0;
    std::uint64_t candidates = 0; ///< Words checked against the pattern.
    std::uint64_t falseMatches = 0; ///< Candidates that it did not match.
    std::uint64_t total = 0; ///< Rows of the answer.
};

} // namespace gramscope::lexicon
