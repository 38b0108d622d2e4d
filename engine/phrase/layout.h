#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

/// The files and sections of the phrase index; docs/phrase-index.md explains them.
namespace gramscope::phrase::layout {

inline constexpr std::string_view MetaFile = "meta";
inline constexpr std::string_view Meta = "meta"; ///< One MetaData.
inline constexpr std::string_view Frequent = "frequent"; ///< The frequent words' 32-bit numbers, rising.

struct MetaData
{
    std::uint32_t segments = 0;
    std::uint32_t kinds = 0; ///< A bit for each of NgramKinds.
    std::uint32_t complete = 1; ///< 0 if a query log chose among the n-grams of those kinds.
};

/// A segment is a run of documents whose words are numbered by 32-bit positions. It has these files.
inline constexpr std::string_view DocumentsFile = "documents"; ///< Only in format 1.
inline constexpr std::string_view WordsFile = "words";
inline constexpr std::string_view NgramsFile = "ngrams";

inline std::string fileName(std::string_view file, std::uint32_t segment)
{
    return std::string(file) + '-' + std::to_string(segment);
}

/// Leaves room to add a word's place in a phrase to any position.
inline constexpr std::uint64_t MaxPositions = (1ULL << 32) - (1U << 16);

/// A document starts at a multiple of this, and at least one unused position precedes it, so that no
/// phrase spans two.
inline constexpr std::uint32_t DocumentAlignment = 8;

template<typename Position>
constexpr Position startAfter(Position end)
{
    return (end / DocumentAlignment + 1) * DocumentAlignment;
}

// In the documents file, or else at the start of the words file: matches read them at random, and a large
// file is cached in huge pages.
inline constexpr std::string_view Ends = "document-ends"; ///< 32-bit: 0, then where each document ends.
inline constexpr std::string_view Starts = "document-starts"; ///< RankedBits, by position / alignment.

/// In the words file, packed by position: which of its word's spellings stands there, from the commonest.
/// Without the section, or for LaterSpelling, only the running words can tell.
inline constexpr std::string_view SpellingRanks = "spelling-ranks";
inline constexpr std::uint32_t LaterSpelling = 3;

/// In the words file: one NeighbourRule. It may be absent.
inline constexpr std::string_view Neighbours = "neighbour-rule";

/// Says which words' lists have a byte for each position, with the codes of the words before and after it.
/// The bytes precede a short list's head, and follow a long one's.
struct NeighbourRule
{
    static constexpr std::uint32_t ShortestList = 5;
    static constexpr std::uint32_t NoWord = UINT32_MAX;

    bool appliesTo(std::uint64_t listSize) const
    {
        return listSize >= ShortestList && listSize <= longestList;
    }

    std::uint32_t longestList = 0;
    std::array<std::uint32_t, 7> ownCodes{}; ///< The words that have a code to themselves, or NoWord.
};

// In the words file and the n-grams file.
inline constexpr std::string_view Keys = "ngram-keys"; ///< Packed and rising; words need none.
inline constexpr std::string_view Heads = "list-heads"; ///< Packed: each list's offset in Postings.

/// Packed: the keys below each multiple of two to the power of keyPageBits(), up to the first past them all.
/// It may be absent.
inline constexpr std::string_view KeyPages = "ngram-key-pages";

constexpr unsigned keyPageBits(std::uint64_t keys, std::uint64_t lastKey)
{
    constexpr std::uint64_t KeysPerPage = 8;
    return unsigned(std::bit_width(lastKey / (keys / KeysPerPage + 2)));
}

/// Bytes. A head is a varint, the number of positions. Those of a short list follow as varint gaps. A long
/// list's come before it, as rising blocks, and four more varints follow: its documents, its blocks'
/// bytes, its first Skip, and 0 or one more than its place in Tables.
inline constexpr std::string_view Postings = "postings";
inline constexpr std::uint64_t MaxShortList = 128;

inline constexpr std::string_view Skips = "skips";

struct Skip
{
    static constexpr std::size_t OffsetUnit = 16;
    static constexpr double BoundUnit = 1.0 / UINT16_MAX;

    std::uint32_t last = 0; ///< The block's last position, and the next block's base.
    std::uint32_t offset = 0; ///< From the list's first block.

    /// No document whose first position of the list is in this block gets a larger share of what the
    /// list's words can score together.
    std::uint16_t bound = 0;
    std::uint16_t width = 0;
};

/// For each word in one of TableShare documents or more, in units of a RankedWord: the RankedBits of its
/// documents, then its frequency in each of those in four bits.
inline constexpr std::string_view Tables = "frequency-tables";
inline constexpr std::uint64_t TableShare = 20;
inline constexpr std::uint32_t TableOverflow = 15; ///< Stands for this frequency or more.

} // namespace gramscope::phrase::layout
