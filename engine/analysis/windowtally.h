#pragma once

#include "engine/succinct/rawvector.h"
#include "engine/vocabulary/vocabulary.h"

#include <functional>
#include <map>

namespace gramscope::analysis {

/// Counts the spellings that stand before and after some hits.
///
/// Few are kept as they come and sorted at the end, since touching a counter for each spelling of the corpus
/// would take longer than all else.
class WindowTally
{
public:
    enum Side { Before, After };

    struct Counts
    {
        std::uint64_t sum() const { return before + after; }

        SpellingId spelling{};
        std::uint64_t before = 0;
        std::uint64_t after = 0;
    };

    /// The vocabulary must outlive the tally.
    explicit WindowTally(const vocabulary::Vocabulary &vocabulary);

    /// Room for some thousands at most, which the caller fills with spellings of the vocabulary.
    std::span<SpellingId> roomFor(Side side, std::size_t count)
    {
        if (m_sizes[side] + count > m_capacity) [[unlikely]]
            countWaiting();
        return std::span(m_waiting[side]).subspan(std::exchange(m_sizes[side], m_sizes[side] + count), count);
    }

    /// Visits each spelling that was seen or, unless `keepCase`, each word under its commonest. Due once.
    void forEach(bool keepCase, const std::function<void(const Counts &)> &visit);

private:
    class Cursor;

    void countWaiting();

    const vocabulary::Vocabulary &m_vocabulary;
    std::size_t m_capacity;
    std::array<succinct::RawVector<SpellingId>, 2> m_waiting;
    std::array<std::size_t, 2> m_sizes{};
    /// By spelling and then by side. Small counters stay in the cache; each that wraps around is noted.
    succinct::RawVector<std::uint16_t> m_counters;
    std::map<std::size_t, std::uint64_t> m_wraps;
};

} // namespace gramscope::analysis
