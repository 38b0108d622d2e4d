#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace gramscope::phrase {

/// Some neighbouring words of a phrase.
struct Stretch
{
    std::uint32_t first = 0;
    std::uint32_t length = 0;

    friend bool operator==(const Stretch &, const Stretch &) = default;
};

/// The number of positions in a stretch's list, or nothing if it has none. Every single word has one.
using ListSize = std::function<std::optional<std::uint64_t>(Stretch)>;

/// Covers a phrase with the lists that are shortest in sum, from left to right. They may overlap.
std::vector<Stretch> cheapestCover(std::size_t words, const ListSize &sizeOf);

} // namespace gramscope::phrase
