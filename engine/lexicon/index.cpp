#include "engine/lexicon/index.h"

#include "engine/lexicon/matcher.h"
#include "engine/lexicon/merger.h"
#include "engine/lexicon/ranking.h"
#include "engine/succinct/lists.h"

namespace gramscope::lexicon {

namespace {

using vocabulary::WordRange;

/// Words to check, in ranges that are short enough to look for a stop between them.
class Ranges
{
public:
    void add(std::uint32_t begin, std::uint32_t end)
    {
        constexpr std::uint32_t Longest = 1024;
        for (; begin < end; begin += Longest)
            m_ranges.push_back({WordId(begin), WordId(std::min(end, begin + Longest))});
    }

    void add(WordRange range) { add(number(range.begin), number(range.end)); }
    void reserve(std::size_t count) { m_ranges.reserve(count); }
    std::span<const WordRange> all() const { return m_ranges; }

private:
    std::vector<WordRange> m_ranges;
};

} // namespace

struct Index::Private
{
    std::vector<SpellingId> matches(const Query &query, const std::stop_token &stop,
                                    Explanation *explanation = nullptr) const;
    Ranges candidates(const Pattern &pattern, const Matcher &matcher, const std::stop_token &stop,
                      Explanation *explanation) const;
    Ranges wordsOf(const Blocks &blocks, WordRange prefixed) const;
    WordRange allWords() const { return {WordId(), WordId(vocabulary.wordCount())}; }

    const vocabulary::Vocabulary &vocabulary;
    std::optional<GramTable> grams;
};

std::vector<SpellingId> Index::Private::matches(const Query &query, const std::stop_token &stop,
                                                Explanation *explanation) const
{
    const Pattern pattern(query.pattern);
    const Matcher matcher(pattern, query.matchCase, vocabulary);
    Ranges ranges = candidates(pattern, matcher, stop, explanation);
    const std::uint64_t irregular = grams ? grams->irregularWords().size() : 0;
    for (std::uint64_t index = 0; index < irregular; ++index) {
        const std::uint64_t word = grams->irregularWords()[index];
        expectIntact(word < vocabulary.wordCount());
        ranges.add(std::uint32_t(word), std::uint32_t(word + 1));
    }

    std::vector<SpellingId> found;
    found.reserve(256);
    matcher.collect(ranges.all(), found, stop);
    if (irregular > 0)
        succinct::sortDistinct(found);
    if (explanation) {
        for (const WordRange range : ranges.all()) {
            explanation->candidates += range.size();
            if (query.matchCase)
                explanation->candidates +=
                    number(vocabulary.firstVariant(range.end)) - number(vocabulary.firstVariant(range.begin));
        }
    }
    return found;
}

Ranges Index::Private::candidates(const Pattern &pattern, const Matcher &matcher, const std::stop_token &stop,
                                  Explanation *explanation) const
{
    const std::string prefix = grams ? literalPrefix(pattern.elements) : std::string();
    const WordRange prefixed = prefix.empty() ? allWords() : vocabulary.folded().withPrefix(prefix);
    if (explanation) {
        explanation->prefix = prefix;
        explanation->prefixWords = prefixed.size();
    }

    Ranges ranges;
    if (!prefix.empty() && pattern.elements.size() == 1) {
        // A whole word comes before all others that start with it.
        ranges.add(number(prefixed.begin), number(prefixed.begin) + std::min(prefixed.size(), 1U));
        return ranges;
    }
    if (grams) {
        const layout::Shape &shape = grams->shape();
        const auto blocksUpTo = [&](WordId end) {
            return std::uint32_t(succinct::divideRoundingUp(number(end), shape.blockWords));
        };
        const WordRange span = shape.sorted ? prefixed : allWords();
        const Need need = planFor(pattern.elements, *grams, blocksUpTo(allWords().end), shape.sorted != 0);
        Merger merger(*grams, number(span.begin) / shape.blockWords, blocksUpTo(span.end),
                      matcher.costOfWord(), stop, explanation);
        if (const Merger::Candidates blocks = merger.candidates(need, prefixed.size()))
            return wordsOf(*blocks, prefixed);
    }
    ranges.add(prefixed);
    return ranges;
}

Ranges Index::Private::wordsOf(const Blocks &blocks, WordRange prefixed) const
{
    const layout::Shape &shape = grams->shape();
    const WordRange span = shape.sorted ? prefixed : allWords();
    const auto clamped = [&](std::uint64_t block) {
        return std::uint32_t(
            std::clamp<std::uint64_t>(block * shape.blockWords, number(span.begin), number(span.end)));
    };
    Ranges ranges;
    ranges.reserve(blocks.size());
    std::uint64_t next = 0;
    for (std::size_t index = 0; index < blocks.size();) {
        const std::uint32_t first = blocks[index];
        expectIntact(first >= next);
        for (next = first; index < blocks.size() && blocks[index] == next; ++index)
            ++next;
        if (shape.sorted) {
            ranges.add(clamped(first), clamped(next));
            continue;
        }
        for (std::uint32_t rank = clamped(first); rank < clamped(next); ++rank) {
            if (const WordId word = vocabulary.firstSeen(rank); word >= prefixed.begin && word < prefixed.end)
                ranges.add(number(word), number(word) + 1);
        }
    }
    return ranges;
}

Index::Index(const store::FileSet &files, const vocabulary::Vocabulary &vocabulary)
    : d(std::make_unique<const Private>(Private{vocabulary, GramTable(files[layout::File])}))
{
}

Index::Index(const vocabulary::Vocabulary &vocabulary)
    : d(std::make_unique<const Private>(Private{vocabulary, std::nullopt}))
{
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop) const
{
    const std::vector<SpellingId> matches = d->matches(query, stop);
    return {matches.size(), rankedRows(matches, query, page, d->vocabulary, stop)};
}

std::vector<SpellingId> Index::expand(const Query &query, const std::stop_token &stop) const
{
    return d->matches(query, stop);
}

Explanation Index::explain(const Query &query, const std::stop_token &stop) const
{
    Explanation explanation{.words = d->vocabulary.wordCount()};
    explanation.total = d->matches(query, stop, &explanation).size();
    explanation.falseMatches = explanation.candidates - explanation.total;
    return explanation;
}

} // namespace gramscope::lexicon
