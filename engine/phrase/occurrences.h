#pragma once

#include "engine/core/query.h"
#include "engine/phrase/segmentwords.h"

namespace gramscope::phrase {

/// Finds where a phrase starts, a batch at a time: it decodes some blocks of the shortest list, and lets
/// its neighbour codes and each longer list strike out what they do not hold.
class Occurrences
{
public:
    /// Given the segment's words, it reads the rest of the phrase there if that is quicker than the lists, or
    /// if the cover has just one. The phrase must outlive it.
    Occurrences(Cover cover, std::stop_token stop, const std::optional<SegmentWords> &words = {},
                std::span<const WordId> phrase = {});

    /// Starts again, for one document only. It is quickest if documents come in rising order.
    void confineTo(LocalDocument document, const DocumentMap &map);

    /// Rising, and empty only at the end. The caller may change them; they are valid until the next call.
    std::span<Position> next();

private:
    static constexpr std::size_t BatchBlocks = 16;

    std::span<Position> readLead();
    std::span<Position> sift(std::span<Position> batch, std::size_t read);

    Cover m_cover; ///< Shortest list first.
    std::vector<PostingCursor> m_cursors; ///< For as many of the lists as were needed so far.
    std::stop_token m_stop;
    std::optional<SegmentWords> m_words;
    std::span<const WordId> m_phrase;
    std::optional<NeighbourSieve> m_sieve;
    Stretch m_known; ///< What stands at each start that readLead() gives.
    Position m_begin = 0;
    Position m_end = UINT32_MAX;
    std::size_t m_nextBlock = 0;
    std::size_t m_endBlock = 0;
    std::array<Position, BatchBlocks * succinct::RisingBlockSize> m_batch;
};

/// The documents that a clause matches in one segment, rising, and how often it occurs in each.
struct Hits
{
    /// The positions are rising, and follow those that were added before.
    void add(std::span<const Position> positions, const DocumentMap &map);

    std::vector<LocalDocument> documents;
    std::vector<std::uint32_t> frequencies;
};

/// Looks documents up in Hits, which must outlive it. It is quickest if they come in rising order.
class HitsCursor
{
public:
    explicit HitsCursor(const Hits &hits)
        : m_hits(&hits)
    {
    }

    std::uint32_t frequency(LocalDocument document);

private:
    const Hits *m_hits;
    std::size_t m_at = 0;
};

} // namespace gramscope::phrase
