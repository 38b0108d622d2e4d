#pragma once

#include "engine/core/ids.h"
#include "engine/phrase/cover.h"
#include "engine/phrase/documentmap.h"

#include <algorithm>
#include <span>

namespace gramscope::phrase {

/// Four bits for a word beside a position. The commonest words have codes of their own, and so has the edge
/// of a document. All other words share eight.
class NeighbourCodes
{
public:
    static constexpr unsigned Edge = 7;

    explicit NeighbourCodes(const layout::NeighbourRule &rule)
        : m_own(rule.ownCodes)
    {
    }

    unsigned of(WordId word) const
    {
        const auto own = unsigned(std::ranges::find(m_own, number(word)) - m_own.begin());
        return own < Edge ? own : 8 + (number(word) * 0x9e3779b1 >> 29);
    }

    static std::uint8_t byteOf(unsigned before, unsigned after) { return std::uint8_t(before << 4 | after); }

private:
    std::array<std::uint32_t, Edge> m_own;
};

/// Strikes out the positions of one word of a phrase at which its neighbours cannot be the phrase's.
class NeighbourSieve
{
public:
    NeighbourSieve(const NeighbourCodes &codes, std::span<const WordId> phrase, std::uint32_t place)
    {
        const bool hasBefore = place > 0;
        const bool hasAfter = place + 1 < phrase.size();
        const unsigned before = hasBefore ? codes.of(phrase[place - 1]) : NeighbourCodes::Edge;
        const unsigned after = hasAfter ? codes.of(phrase[place + 1]) : NeighbourCodes::Edge;
        m_mask = NeighbourCodes::byteOf(hasBefore ? 15 : 0, hasAfter ? 15 : 0);
        m_wanted = NeighbourCodes::byteOf(before, after) & m_mask;
        m_certain.first = place - (before < NeighbourCodes::Edge);
        m_certain.length = place + 1 + (after < NeighbourCodes::Edge) - m_certain.first;
    }

    /// Each position has a byte of `neighbours`, and room in `out`. Returns the end of those that pass.
    Position *copyPassing(std::span<const Position> positions, const char *neighbours, Position *out) const
    {
        for (const Position position : positions) {
            *out = position;
            out += passes(*neighbours++);
        }
        return out;
    }

    std::size_t countPassing(std::span<const char> neighbours) const
    {
        return std::size_t(std::ranges::count_if(neighbours, [this](char codes) { return passes(codes); }));
    }

    /// The words that are known to stand at a position that passes.
    Stretch certain() const { return m_certain; }

private:
    bool passes(char codes) const { return (std::uint8_t(codes) & m_mask) == m_wanted; }

    std::uint8_t m_mask;
    std::uint8_t m_wanted;
    Stretch m_certain;
};

} // namespace gramscope::phrase
