#include "engine/phrase/spanfinder.h"

#include "engine/succinct/lists.h"
#include "engine/vocabulary/vocabulary.h"

#include <map>

namespace gramscope::phrase {

SpanFinder::SpanFinder(const Sources &sources, const Segment &segment, const Condition &condition,
                       std::stop_token stop)
    : m_sources(sources)
    , m_segment(segment)
    , m_condition(condition)
    , m_stop(std::move(stop))
    , m_reader(condition.matchCase ? sources.words.reader() : nullptr)
{
    std::map<std::pair<std::uint64_t, std::vector<SpellingId>>, std::vector<std::uint32_t>> placesOfWords;
    for (std::uint32_t place = 0; place < condition.variants.size(); ++place) {
        std::uint64_t count = 0;
        for (const SpellingId variant : condition.variants[place])
            count += sources.vocabulary.count(sources.vocabulary.wordOf(variant));
        placesOfWords[{count, condition.variants[place]}].push_back(place);
    }
    for (const auto &[key, places] : placesOfWords) {
        Word &word = m_words.emplace_back(Word{key.second, places});
        for (const SpellingId variant : word.variants)
            word.lists.emplace_back(segment.cover(std::array{sources.vocabulary.wordOf(variant)}), m_stop);
    }
}

std::span<const Span> SpanFinder::spansIn(LocalDocument document)
{
    m_spans.clear();
    for (Word &word : m_words) {
        readPositions(word, document);
        if (word.positions.size() < word.places.size())
            return {};
    }
    if (m_condition.others)
        findNear(m_condition.words.size() + *m_condition.others);
    else
        findSideBySide();
    return m_spans;
}

void SpanFinder::readPositions(Word &word, LocalDocument document)
{
    const Position first = m_segment.documents().start(document);
    const std::uint64_t firstInCorpus = m_reader ? m_sources.wordMap.start(m_segment.idOf(document)) : 0;
    word.positions.clear();
    for (std::size_t variant = 0; variant < word.variants.size(); ++variant) {
        word.lists[variant].confineTo(document, m_segment.documents());
        for (std::span<Position> batch; !(batch = word.lists[variant].next()).empty();) {
            for (const Position position : batch) {
                if (!m_reader
                    || m_reader->spellingAt(firstInCorpus + position - first) == word.variants[variant])
                    word.positions.push_back(position - first);
            }
        }
    }
    if (word.variants.size() > 1)
        std::ranges::sort(word.positions);
}

void SpanFinder::findSideBySide()
{
    const std::uint32_t lead = m_words.front().places.front();
    for (const std::uint32_t position : m_words.front().positions) {
        const auto standsThere = [&](const Word &word) {
            return std::ranges::all_of(word.places, [&](std::uint32_t place) {
                return std::ranges::binary_search(word.positions, position - lead + place);
            });
        };
        if (position >= lead && std::ranges::all_of(m_words, standsThere))
            m_spans.push_back({position - lead, std::uint32_t(m_condition.words.size())});
    }
}

void SpanFinder::findNear(std::uint64_t longest)
{
    m_merged.clear();
    std::vector<std::int64_t> lacking;
    for (const Word &word : m_words) {
        const auto sorted = std::ptrdiff_t(m_merged.size());
        for (const std::uint32_t position : word.positions)
            m_merged.emplace_back(position, lacking.size());
        std::inplace_merge(m_merged.begin(), m_merged.begin() + sorted, m_merged.end());
        lacking.push_back(std::int64_t(word.places.size()));
    }
    std::size_t missing = m_condition.words.size();
    for (auto first = m_merged.begin(), last = first; last != m_merged.end(); ++last) {
        missing -= lacking[last->second]-- > 0;
        if (missing > 0)
            continue;
        for (; lacking[first->second] < 0; ++first)
            ++lacking[first->second];
        if (last->first - first->first < longest)
            m_spans.push_back({first->first, last->first - first->first + 1});
        ++lacking[first++->second];
        ++missing;
    }
}

std::vector<LocalDocument> SpanFinder::documentsOfRarest() const
{
    std::vector<LocalDocument> documents;
    for (const SpellingId variant : m_words.front().variants) {
        Occurrences all(m_segment.cover(std::array{m_sources.vocabulary.wordOf(variant)}), m_stop);
        Hits own;
        for (std::span<Position> batch; !(batch = all.next()).empty();)
            own.add(batch, m_segment.documents());
        documents.insert(documents.end(), own.documents.begin(), own.documents.end());
    }
    if (m_words.front().variants.size() > 1)
        succinct::sortDistinct(documents);
    return documents;
}

Hits SpanFinder::hits(std::span<const DocumentId> only)
{
    std::vector<LocalDocument> candidates = only.empty() ? documentsOfRarest() : std::vector<LocalDocument>();
    for (const DocumentId document : only) {
        if (m_segment.holds(document))
            candidates.push_back(m_segment.localOf(document));
    }
    Hits found;
    for (const LocalDocument document : candidates) {
        if (const std::size_t count = spansIn(document).size()) {
            found.documents.push_back(document);
            found.frequencies.push_back(std::uint32_t(count));
        }
    }
    return found;
}

} // namespace gramscope::phrase
