#pragma once

#include "engine/succinct/eliasfano.h"

#include <string>

/// The index of tokens: for each attribute, where each of its values stands.
namespace gramscope::cql::layout {

/// The attributes are numbered as the corpus has them.
inline std::string placesFile(std::size_t attribute)
{
    return "places-" + std::to_string(attribute);
}

/// An index of word patterns over the attribute's values. Only where those are many.
inline std::string patternsFile(std::size_t attribute)
{
    return "patterns-" + std::to_string(attribute);
}

inline constexpr std::string_view Parameters = "parameters"; ///< A Shape.
inline constexpr std::string_view Places = "places"; ///< Bytes: for each value a bitmap, a list or nothing.
inline constexpr std::string_view PlaceStarts = "place-starts"; ///< Packed: where the value before each ends.

/// A bitmap starts at a multiple of this, and is as long as one.
inline constexpr std::uint64_t BitmapAlignment = 64;

struct Shape
{
    bool hasBitmap(std::uint64_t count) const { return count >= leastForBitmap; }

    std::uint64_t bitmapBytes() const { return alignedUp(succinct::divideRoundingUp(tokens, 8)); }
    succinct::EliasFano list(std::uint64_t count) const { return {count, tokens}; }

    /// Where the places of a value with that count start and end, if those of the one before end there.
    std::pair<std::uint64_t, std::uint64_t> bytesAfter(std::uint64_t end, std::uint64_t count) const
    {
        if (hasBitmap(count))
            return {alignedUp(end), alignedUp(end) + bitmapBytes()};
        return {end, end + (hasLists && count > 0 ? succinct::divideRoundingUp(list(count).bits, 8) : 0)};
    }

    static std::uint64_t alignedUp(std::uint64_t bytes)
    {
        return succinct::divideRoundingUp(bytes, BitmapAlignment) * BitmapAlignment;
    }

    std::uint64_t tokens = 0;
    std::uint64_t leastForBitmap = 0;
    std::uint64_t hasLists = 0;
};

} // namespace gramscope::cql::layout
