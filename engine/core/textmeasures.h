#pragma once

#include <cmath>
#include <cstdint>

namespace gramscope {

/// What the size of a corpus follows from. All are estimates.
struct TextMeasures
{
    /// Of so much English prose. In a word list, which may be part of it, every line is a new word.
    static TextMeasures ofProse(std::uint64_t textBytes, std::uint64_t wordListBytes = 0)
    {
        const auto bytes = double(textBytes);
        const double listed = double(wordListBytes) / 10;
        const double words = (bytes - double(wordListBytes)) / 6.5;
        const double distinct = 0.4 * std::pow(words, 0.82) + listed;
        return {.bytes = bytes,
                .characters = bytes,
                .words = words + listed,
                .marks = words / 3,
                .distinctWords = distinct,
                .distinctWordBytes = 9 * distinct,
                .ngrams = 2.5 * words + listed,
                .repeatedNgrams = 0.4 * words};
    }

    double bytes = 0;
    double characters = 0;
    double documents = 0;
    double labelBytes = 0; ///< Of the documents' names and fields.
    double words = 0;
    double marks = 0;
    double statedTokens = 0;
    double statedValues = 0; ///< Of those tokens' attributes.
    double distinctWords = 0;
    double distinctWordBytes = 0;
    double ngrams = 0; ///< Distinct ones, of one to five words.
    double repeatedNgrams = 0; ///< Those of them that occur twice or more.
};

} // namespace gramscope
