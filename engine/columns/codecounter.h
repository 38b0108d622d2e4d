#pragma once

#include "engine/columns/spellingcounts.h"
#include "engine/columns/wordcolumn.h"
#include "engine/columns/wordreader.h"

namespace gramscope::columns {

/// Counts the words of a WordColumn by their codes, in bytes that are handed on when they wrap around and at
/// the end. Rare words wait to be looked up together, so that no branch and no cache miss holds up the rest.
class CodeCounter : public WordCounter
{
public:
    /// Both must outlive the counter.
    CodeCounter(const WordColumn &column, SpellingCounts &counts);

    void prefetch(std::span<const Positions> ranges) override;
    void add(std::span<const Positions> ranges, std::size_t which) override;
    void finish() override;

private:
    using Pair = std::array<std::uint8_t, 2>;
    static constexpr std::size_t RareBatch = 128;

    struct RareWords
    {
        std::array<std::uint64_t, 2 * RareBatch> positions;
        std::size_t size = 0;
    };

    void carry(std::uint16_t code, std::size_t which);
    void addRare(std::size_t which);

    const WordColumn &m_column;
    SpellingCounts &m_counts;
    store::ZeroedMemory m_memory{sizeof(Pair) << 16};
    Pair *m_byCode = m_memory.as<Pair>();
    std::array<RareWords, 2> m_rare;
};

} // namespace gramscope::columns
