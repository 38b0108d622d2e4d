#pragma once

#include "engine/substring/part.h"

namespace gramscope::substring {

/// What is stored of one gram: its fingerprint, its list of positions, or both.
class Postings
{
public:
    Postings(const Part &part, layout::Node gram);

    std::uint32_t count() const { return m_gram.count; }

    /// Of the matrix as it is stored.
    std::uint32_t cells() const { return 1U << m_gram.cellBits; }

    /// Of the matrix before it was folded.
    double density() const;

    /// Starts to fetch the first bytes of the matrix, and with `andList` of what follows it.
    void prefetch(bool andList) const;

    /// A bit a cell, with 16 readable bytes after it. Not in the mode Lists.
    std::span<const char> matrix();

    /// Appends the positions in the cells that `chosen` has, all of them set in the matrix, in no order.
    /// Only in the mode Combined.
    void appendSlices(const void *chosen, Positions &positions);

    /// Appends every position; they rise in the mode Lists. Not in the mode Fingerprints.
    void appendAll(Positions &positions);

private:
    std::span<const char> take(std::size_t at, std::size_t size) const
    {
        return m_part->postings().slice(at, at + size);
    }
    void expandColumns();

    const Part *m_part;
    layout::Node m_gram;
    std::size_t m_body; ///< Where its matrix starts, or else its list.
    std::size_t m_matrixBytes;
    std::vector<std::uint64_t> m_expanded;
};

} // namespace gramscope::substring
