#pragma once

#include "engine/core/ids.h"
#include "engine/platform/memory.h"
#include "engine/store/scratchfile.h"

#include <array>

namespace gramscope::analysis {

/// Hits in a scratch file: appended, finished, and then read by any thread. Those that lie close together in
/// corpus order take about three bytes each.
class HitList
{
public:
    static constexpr std::size_t BlockHits = 256;
    using Room = std::array<Match, BlockHits>;

    explicit HitList(const QString &scratchFolder);

    void append(std::span<const Match> hits);
    void append(const Match &hit) { append({&hit, 1}); }
    void finish();

    std::uint64_t size() const { return m_size; }
    /// The place is below size().
    Match operator[](std::uint64_t place) const;

    std::size_t blockCount() const { return m_blocks.size(); }
    /// The hits of one block, which lie in `room`. All but the last block are full.
    std::span<const Match> decode(std::size_t block, Room &room) const;

private:
    /// What tells a hit from the first of its block.
    using Differences = std::array<std::uint64_t, 3>;

    struct Block
    {
        Differences differencesOf(const Match &hit) const;
        Match hitAt(const char *bytes, std::size_t index) const;

        Match first;
        std::uint64_t start = 0; ///< In the file.
        std::array<std::uint8_t, 3> widths{}; ///< Of the differences, in bytes.
    };

    void writeWaiting();

    store::ScratchFile m_file;
    const char *m_bytes = nullptr;
    platform::LargeVector<Block> m_blocks;
    std::vector<Match> m_waiting;
    std::uint64_t m_size = 0;
};

} // namespace gramscope::analysis
