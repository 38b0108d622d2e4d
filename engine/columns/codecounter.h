#pragma once

#include "engine/columns/wordcolumn.h"
#include "engine/columns/wordcounter.h"

namespace gramscope::columns {

/// Counts the common words of a WordColumn by their codes, in bytes that carry over when they wrap around.
/// Rare words wait to be looked up together, so that no branch and no cache miss holds up the rest.
class CodeCounter : public WordCounter
{
public:
    /// Both must outlive the counter.
    CodeCounter(const WordColumn &column, const vocabulary::Vocabulary &vocabulary, bool keepCase);

    void add(std::span<const Window> windows) override;
    void finish(const Visitor &visit) override;

private:
    using Pair = std::array<std::uint8_t, 2>;

    static constexpr std::size_t RareBatch = 128;

    struct RareWords
    {
        std::array<std::uint64_t, 2 * RareBatch> positions;
        std::size_t size = 0;
    };

    /// They come as one huge page, which takes less time than the few small ones that a rare word needs.
    struct Tables
    {
        SpellingCounts::HashTable rare;
        std::array<RareWords, 2> waiting;
        std::array<Pair, 1 << 16> byCode;
        std::array<std::array<std::uint64_t, 2>, layout::CommonCodes + 1> carried;
    };

    void prefetch(std::span<const Window> windows);
    void count(std::span<const Window> windows, Side side);
    void carry(std::uint16_t code, Side side);
    void addRare(Side side);
    void reportCommon(Reporter &reporter) const;

    const WordColumn &m_column;
    std::uint32_t m_firstFolded; ///< Spellings from this one on count as their words.
    platform::ZeroedMemory m_memory{sizeof(Tables)};
    Tables &m_tables = *m_memory.as<Tables>();
    std::uint32_t m_carriedEnd = 0; ///< No code from this one on has carried, so their rows need no fetching.
    std::uintptr_t m_pageReached = 0;
    SpellingCounts m_rare;
};

} // namespace gramscope::columns
