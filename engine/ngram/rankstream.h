#pragma once

#include "engine/ngram/selection.h"

namespace gramscope::ngram {

/// The ranks of a selection in rising order, which is by falling count, in bounded memory.
///
/// The first few of an exact selection come from the tries' minima. Otherwise the leaves are walked: into
/// a sorted list if they are few, or else into a bitmap, once for each window of ranks.
class RankStream
{
public:
    static constexpr std::uint64_t WindowRanks = 1ULL << 28;

    /// The selection must outlive the stream, which may end after `wanted` ranks. The window is a multiple
    /// of 64.
    RankStream(const Selection &selection, std::uint64_t wanted, std::stop_token stop,
               std::uint64_t windowRanks = WindowRanks);

    std::optional<Rank> next();
    void skip(std::uint64_t count);
    void rewind() { m_at = 0; }

private:
    enum class Mode { Everything, Listed, Windows };

    void listLeast(std::size_t count);
    void listAll();

    /// The bits of the ranks from m_at to the end of its word.
    std::uint64_t pendingBits();

    const Selection &m_selection;
    std::stop_token m_stop;
    std::uint64_t m_windowRanks;
    Mode m_mode = Mode::Listed;
    std::uint64_t m_at = 0; ///< A place in the list, or else a rank.
    succinct::RawVector<Rank> m_listed;
    Range m_window;
    std::vector<std::uint64_t> m_bitmap;
};

} // namespace gramscope::ngram
