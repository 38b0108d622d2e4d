#include "engine/phrase/occurrences.h"

#include "engine/succinct/gallop.h"

namespace gramscope::phrase {

Occurrences::Occurrences(Cover cover, std::stop_token stop, const std::optional<SegmentWords> &words,
                         std::span<const WordId> phrase)
    : m_cover(std::move(cover))
    , m_stop(std::move(stop))
    , m_phrase(phrase)
{
    std::ranges::sort(m_cover, {}, [](const CoveringList &one) { return one.list.size; });
    if (words && m_cover[0].stretch.length < phrase.size())
        m_words.emplace(*words);
    m_cursors.reserve(m_cover.size());
    m_endBlock = m_cursors.emplace_back(m_cover[0].list).blockCount();
}

void Occurrences::confineTo(LocalDocument document, const DocumentMap &map)
{
    PostingCursor &lead = m_cursors[0];
    m_begin = map.start(document);
    m_end = map.end(document);
    m_nextBlock = lead.seek(m_begin);
    m_endBlock = std::min(lead.blockCount(), lead.seek(m_end) + 1);
}

/// Where the phrase would start, for the next positions of the shortest list.
std::span<Position> Occurrences::readLead()
{
    Position *out = m_batch.data();
    for (const std::size_t stop = std::min(m_nextBlock + BatchBlocks, m_endBlock); m_nextBlock < stop;)
        out = std::ranges::copy(m_cursors[0].block(m_nextBlock++), out).out;

    const std::uint32_t offset = m_cover[0].stretch.first;
    const auto countBelow = [&](Position limit) {
        return succinct::partitionPoint<Position>({m_batch.data(), out},
                                                  [limit](Position p) { return p < limit; });
    };
    const std::size_t first = countBelow(m_begin + offset);
    const std::span batch(m_batch.data() + first, std::max(first, countBelow(m_end)) - first);
    if (offset > 0) {
        for (Position &position : batch)
            position -= offset;
    }
    return batch;
}

std::span<Position> Occurrences::sift(std::span<Position> batch)
{
    // Reading the words at a place takes as long as going past so many positions of a list.
    constexpr std::uint64_t PositionsPerPlace = 80;
    const std::size_t read = batch.size();
    for (std::size_t i = 1; !batch.empty() && (i < m_cover.size() || (i == 1 && m_words)); ++i) {
        if (m_words
            && (i == m_cover.size() || batch.size() <= FewPlaces
                || PositionsPerPlace * m_cover[0].list.size * batch.size() < m_cover[i].list.size * read))
            return batch.first(m_words->keepPhrases(batch, m_phrase, m_cover[0].stretch));
        if (i == m_cursors.size())
            m_cursors.emplace_back(m_cover[i].list);
        batch = batch.first(m_cursors[i].intersect(batch, m_cover[i].stretch.first));
    }
    return batch;
}

std::span<Position> Occurrences::next()
{
    std::span<Position> batch;
    while (batch.empty() && m_nextBlock < m_endBlock) {
        throwIfStopped(m_stop);
        batch = sift(readLead());
    }
    return batch;
}

void Hits::add(std::span<const Position> positions, const DocumentMap &map)
{
    std::size_t size = documents.size();
    LocalDocument previous = size == 0 ? UINT32_MAX : documents.back();
    std::uint32_t frequency = size == 0 ? 0 : frequencies.back();
    documents.resize(size + positions.size());
    frequencies.resize(size + positions.size());

    // Whether a position opens a document is too irregular to branch on.
    for (const Position position : positions) {
        const LocalDocument document = map.at(position);
        const std::uint32_t same = document == previous;
        size += 1 - same;
        frequency = (frequency & -same) + 1;
        documents[size - 1] = previous = document;
        frequencies[size - 1] = frequency;
    }
    expectIntact(size <= map.count());
    documents.resize(size);
    frequencies.resize(size);
}

std::uint32_t HitsCursor::frequency(LocalDocument document)
{
    const std::span<const LocalDocument> documents = m_hits->documents;
    m_at = succinct::gallop(documents, m_at, [document](LocalDocument other) { return other < document; });
    return m_at < documents.size() && documents[m_at] == document ? m_hits->frequencies[m_at] : 0;
}

} // namespace gramscope::phrase
