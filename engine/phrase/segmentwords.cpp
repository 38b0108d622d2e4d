#include "engine/phrase/segmentwords.h"

namespace gramscope::phrase {

std::size_t SegmentWords::keepPhrases(std::span<Position> starts, std::span<const WordId> phrase,
                                      Stretch known) const
{
    // Each step is taken for a whole group, so that its cache misses overlap.
    constexpr std::size_t Group = 64;
    const DocumentMap &map = m_segment.documents();
    std::array<LocalDocument, Group> documents;
    std::array<std::uint64_t, Group> places;
    std::size_t kept = 0;
    for (std::size_t first = 0; first < starts.size(); first += Group) {
        const std::span group = starts.subspan(first, std::min(Group, starts.size() - first));
        for (std::size_t at = 0; at < group.size(); ++at) {
            map.prefetch(documents[at] = map.at(group[at] + known.first));
            m_wordMap.prefetch(m_segment.idOf(documents[at]));
        }

        std::size_t left = 0;
        for (std::size_t at = 0; at < group.size(); ++at) {
            const Position start = group[left] = group[at];
            const Position begin = map.start(documents[at]);
            m_column.prefetch(places[left] = startOf(documents[at]) + start - begin, phrase.size());
            left +=
                std::size_t(start >= begin) & std::size_t(start + phrase.size() <= map.end(documents[at]));
        }

        for (std::uint32_t word = 0; word < phrase.size() && left > 0; ++word) {
            if (word - known.first < known.length)
                continue;
            const auto spells = spellingTest(phrase[word]);
            for (std::size_t at = 0, end = std::exchange(left, 0); at < end; ++at) {
                group[left] = group[at];
                places[left] = places[at];
                left += spells(m_column[places[at] + word]);
            }
        }
        for (const Position start : group.first(left))
            starts[kept++] = start;
    }
    return kept;
}

void SegmentWords::read(LocalDocument document, succinct::RawVector<SpellingId> &spellings) const
{
    spellings.resize(m_segment.documents().length(document));
    for (std::uint64_t position = startOf(document); SpellingId & spelling : spellings)
        spelling = m_column[position++];
}

void SegmentWords::prefetch(LocalDocument document) const
{
    m_column.prefetch(startOf(document), m_segment.documents().length(document));
}

} // namespace gramscope::phrase
