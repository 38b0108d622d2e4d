#include "engine/lexicon/search.h"

#include "engine/lexicon/merger.h"

namespace gramscope::lexicon {

using vocabulary::WordRange;

Search::Search(const vocabulary::Vocabulary &vocabulary, const GramTable *grams,
               const AccentedWords *accented, const Query &query, const std::stop_token &stop,
               Explanation *explanation)
    : m_vocabulary(vocabulary)
    , m_grams(grams)
    , m_accented(accented)
    , m_stop(stop)
    , m_matchCase(query.matchCase)
    , m_pattern(query, vocabulary)
    , m_matcher(m_pattern, query.matchCase, vocabulary)
{
    findCandidates(explanation);
    if (grams && grams->irregularWords().size() > 0)
        findIrregularWords();
}

void Search::findCandidates(Explanation *explanation)
{
    const Sequence &elements = m_pattern.elements;
    const std::string prefix = m_grams ? literalPrefix(elements, m_vocabulary.folding()) : std::string();
    const WordRange prefixed = prefix.empty() ? allWords() : m_vocabulary.folded().withPrefix(prefix);
    if (explanation) {
        explanation->prefix = prefix;
        explanation->prefixWords = prefixed.size();
    }
    m_allMatch = !m_pattern.expression && elements.size() == (prefix.empty() ? 1 : 2)
                 && elements.back().kind == Element::Kind::AnyRun && (prefix.empty() || !m_matchCase);

    // A whole word comes before all others that start with it.
    if (!prefix.empty() && elements.size() == 1)
        return add(number(prefixed.begin), number(prefixed.begin) + std::min(prefixed.size(), 1U));
    if (m_grams) {
        const layout::Shape &shape = m_grams->shape();
        const auto blocksUpTo = [&](WordId end) {
            return std::uint32_t(succinct::divideRoundingUp(number(end), shape.blockWords));
        };
        const WordRange span = shape.sorted ? prefixed : allWords();
        const Need need = planFor(elements, m_vocabulary.folding(), *m_grams, blocksUpTo(allWords().end),
                                  shape.sorted != 0);
        Merger merger(*m_grams, number(span.begin) / shape.blockWords, blocksUpTo(span.end),
                      m_matcher.costOfWord(), m_stop, explanation);
        if (const Merger::Candidates blocks = merger.candidates(need, prefixed.size()))
            return addBlocks(*blocks, prefixed);
    }
    add(number(prefixed.begin), number(prefixed.end));
}

void Search::addBlocks(const Blocks &blocks, WordRange prefixed)
{
    const layout::Shape &shape = m_grams->shape();
    const WordRange span = shape.sorted ? prefixed : allWords();
    const auto clamped = [&](std::uint64_t block) {
        return std::uint32_t(
            std::clamp<std::uint64_t>(block * shape.blockWords, number(span.begin), number(span.end)));
    };
    m_ranges.reserve(blocks.size());
    std::uint64_t next = 0;
    for (std::size_t index = 0; index < blocks.size();) {
        const std::uint32_t first = blocks[index];
        expectIntact(first >= next);
        for (next = first; index < blocks.size() && blocks[index] == next; ++index)
            ++next;
        if (shape.sorted) {
            add(clamped(first), clamped(next));
            continue;
        }
        for (std::uint32_t rank = clamped(first); rank < clamped(next); ++rank) {
            if (const WordId word = m_vocabulary.firstSeen(rank);
                word >= prefixed.begin && word < prefixed.end)
                add(number(word), number(word) + 1);
        }
    }
}

/// In ranges that are short enough to look for a stop between them.
void Search::add(std::uint32_t begin, std::uint32_t end)
{
    constexpr std::uint32_t Longest = 1024;
    for (; begin < end; begin += Longest)
        m_ranges.push_back({WordId(begin), WordId(std::min(end, begin + Longest))});
}

void Search::findIrregularWords()
{
    const succinct::PackedArray &irregular = m_grams->irregularWords();
    std::vector<bool> isCandidate(irregular.size());
    for (const WordRange range : m_ranges) {
        for (std::uint64_t end = irregular.upperBound(0, irregular.size(), number(range.end) - 1);
             end > 0 && irregular[end - 1] >= number(range.begin) && !isCandidate[end - 1]; --end)
            isCandidate[end - 1] = true;
    }
    std::vector<WordId> others;
    for (std::uint64_t index = 0; index < irregular.size(); ++index) {
        if (!isCandidate[index])
            others.push_back(WordId(irregular[index]));
    }
    m_irregular = rangesOf(others, m_vocabulary);
}

std::uint64_t Search::candidates() const
{
    std::uint64_t count = 0;
    for (const Ranges *ranges : {&m_ranges, &m_irregular}) {
        for (const WordRange range : *ranges) {
            count += range.size();
            if (m_matchCase)
                count += number(m_vocabulary.firstVariant(range.end))
                         - number(m_vocabulary.firstVariant(range.begin));
        }
    }
    return count;
}

void Search::forEachMatch(const MatchVisitor &visit, std::size_t share, std::size_t shares) const
{
    forEachMatch(visit, Matcher(m_pattern, m_matchCase, m_vocabulary), share, shares);
}

void Search::forEachMatch(const MatchVisitor &visit, const Matcher &matcher, std::size_t share,
                          std::size_t shares) const
{
    std::vector<SpellingId> found;
    found.reserve(256);
    const auto visitUnaccented = [&] {
        if (m_accented)
            std::erase_if(found, [this](SpellingId id) { return m_accented->contains(id); });
        visit(found);
    };
    if (share == 0 && !m_irregular.empty()) {
        matcher.collect(m_irregular, found, m_stop);
        visitUnaccented();
    }
    if (share == 0 && m_accented) {
        found.clear();
        m_accented->collect(matcher, found, m_stop);
        visit(found);
    }
    // Batches stay in the cache, where millions of matches would not.
    constexpr std::size_t RangesInBatch = 128;
    for (std::size_t first = share * RangesInBatch; first < m_ranges.size();
         first += shares * RangesInBatch) {
        const auto batch =
            std::span(m_ranges).subspan(first, std::min(RangesInBatch, m_ranges.size() - first));
        found.clear();
        if (m_allMatch)
            matcher.collectAll(batch, found, m_stop);
        else
            matcher.collect(batch, found, m_stop);
        visitUnaccented();
    }
}

std::vector<WordRange> rangesOf(std::span<const WordId> words, const vocabulary::Vocabulary &vocabulary)
{
    std::vector<WordRange> ranges;
    ranges.reserve(words.size());
    for (const WordId word : words) {
        expectIntact(number(word) < vocabulary.wordCount());
        ranges.push_back({word, WordId(number(word) + 1)});
    }
    return ranges;
}

} // namespace gramscope::lexicon
