#pragma once

#include <cstdint>
#include <string_view>

/// The files and sections of the vocabulary. All sections are packed arrays unless they say otherwise.
namespace gramscope::vocabulary::layout {

/// The values of an attribute have a file of the same sections.
inline constexpr std::string_view WordsFile = "words";

/// Bytes: the folded words in order, in blocks. A word is two varints, the length that it shares with
/// the one before it in its block and the length of the rest, and then the rest.
inline constexpr std::string_view Folded = "folded";
inline constexpr std::string_view FoldedBlocks = "folded-blocks"; ///< Where each block starts, then the end.
inline constexpr std::uint32_t FoldedBlockWords = 16;

/// Bytes: the spellings in full, end to end, so that showing one takes no decoding.
inline constexpr std::string_view Spellings = "spellings";
inline constexpr std::string_view SpellingBounds = "spelling-bounds";

/// Spellings other than a word's commonest are variants, numbered after the words and grouped by word.
inline constexpr std::string_view VariantBounds = "variant-bounds"; ///< By word, counting from 0.
inline constexpr std::string_view VariantWords = "variant-words"; ///< By variant.

inline constexpr std::string_view WordCounts = "word-counts";
inline constexpr std::string_view WordDocuments = "word-documents";
inline constexpr std::string_view SpellingCounts = "spelling-counts";
inline constexpr std::string_view SpellingDocuments = "spelling-documents";
inline constexpr std::string_view FirstSeen = "first-seen"; ///< The words in the order of their first use.
inline constexpr std::string_view RunningWords = "running-words"; ///< One 64-bit number.

/// 32-bit numbers: the words whose counts exceed CommonAbove, rising. A vocabulary may lack both sections.
inline constexpr std::string_view Common = "common-words";
inline constexpr std::string_view CommonAbove = "common-above"; ///< One 64-bit number.

/// At most so many words are common, and at most one in eight.
inline constexpr std::uint32_t MaxCommonWords = 32'768;

/// Open addressing with linear probing over the folded words. A slot is 0, or a word's number plus one
/// above TagBits of its hash.
inline constexpr std::string_view Hash = "hash";
inline constexpr unsigned TagBits = 8;

constexpr std::uint64_t homeSlot(std::uint64_t hash, std::uint64_t slots)
{
    return (hash >> 32) * slots >> 32;
}

/// Only in a corpus of documents: the running words before each, then all. Hits read it at random, so it
/// opens the words file, which is cached in huge pages as a small file would not be.
inline constexpr std::string_view DocumentWords = "document-words";
inline constexpr std::string_view PositionsFile = "positions"; ///< Where format 1 has that section.

} // namespace gramscope::vocabulary::layout
