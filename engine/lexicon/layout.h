#pragma once

#include "engine/succinct/gapcodes.h"

#include <string_view>

/// The one file of the lexicon index; docs/lexicon-index.md has the same in prose.
///
/// A gram is n characters of a folded word that has a mark before it and n - 1 after it, so that each
/// character starts one. A gram's key is the codes of its characters, the first in the highest bits.
namespace gramscope::lexicon::layout {

inline constexpr std::string_view File = "grams";

inline constexpr char32_t Mark = 0x110000;
inline constexpr unsigned MinGramLength = 2;
inline constexpr unsigned MaxGramLength = 4;

inline constexpr std::string_view Parameters = "parameters";

struct Shape
{
    static constexpr std::uint32_t AutomaticThreshold = UINT32_MAX;

    std::uint32_t n = 0;
    std::uint32_t blockWords = 0;
    std::uint32_t threshold = 0;
    succinct::GapCode code{};
    std::uint32_t sorted = 0; ///< 0 if blocks follow the order of first use.
};

/// Empty. Release 1 wrote none, and put more than one mark only after a word that was still too short.
inline constexpr std::string_view Padded = "padded";

/// Packed: the characters in use, rising. A character's code is its place plus one; the mark's is 0.
inline constexpr std::string_view Alphabet = "alphabet";

/// Characters past this code share it, which only adds false matches.
inline constexpr std::uint64_t MaxCode = 0xffff;

constexpr unsigned codeBits(std::uint64_t alphabetSize)
{
    return unsigned(std::bit_width(std::min(alphabetSize, MaxCode)));
}

inline constexpr std::string_view Keys = "grams"; ///< Packed, rising.
/// Packed: each list's first bit, then the end.
inline constexpr std::string_view ListBounds = "list-bounds";

/// Bits. For each gram, how many blocks hold it in the gamma code, and then those blocks in the gap code.
inline constexpr std::string_view Lists = "lists";

/// Packed: the words with a spelling that folds otherwise as a whole than character by character, as J
/// and a caron do. Grams say nothing sure of them, so they are always checked.
inline constexpr std::string_view Irregular = "irregular-words";

} // namespace gramscope::lexicon::layout
