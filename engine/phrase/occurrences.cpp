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
    m_known = m_cover[0].stretch;
    if (words && m_known.length < phrase.size()) {
        m_words.emplace(*words);
        if (const std::span<const char> neighbours = m_cover[0].list.neighbours; !neighbours.empty()) {
            succinct::prefetch(neighbours.data(), std::min(neighbours.size(), succinct::RisingBlockSize));
            m_known = m_sieve.emplace(words->neighbourCodes(), phrase, m_known.first).certain();
        }
    }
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
    const std::size_t stop = std::min(m_nextBlock + BatchBlocks, m_endBlock);
    for (; m_nextBlock < stop; ++m_nextBlock) {
        const std::span<const Position> block = m_cursors[0].block(m_nextBlock);
        const std::size_t before = m_nextBlock * succinct::RisingBlockSize;
        out = m_sieve ? m_sieve->copyPassing(block, &m_cover[0].list.neighbours[before], out)
                      : std::ranges::copy(block, out).out;
    }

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

/// The batch is what is left of so many positions that were `read`.
std::span<Position> Occurrences::sift(std::span<Position> batch, std::size_t read)
{
    // Reading the words at a place takes as long as going past so many positions of a list.
    constexpr std::uint64_t PositionsPerPlace = 80;
    if (m_known.length == m_phrase.size())
        return batch;
    for (std::size_t i = 1; !batch.empty() && (i < m_cover.size() || (i == 1 && m_words)); ++i) {
        if (m_words
            && (i == m_cover.size() || batch.size() <= FewPlaces
                || PositionsPerPlace * m_cover[0].list.size * batch.size() < m_cover[i].list.size * read))
            return batch.first(m_words->keepPhrases(batch, m_phrase, m_known));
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
        const std::size_t left = m_cover[0].list.size - m_nextBlock * succinct::RisingBlockSize;
        batch = readLead();
        batch = sift(batch, m_sieve ? std::min(left, m_batch.size()) : batch.size());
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
