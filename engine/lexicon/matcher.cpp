#include "engine/lexicon/matcher.h"

#include "engine/core/query.h"
#include "engine/lexicon/outline.h"
#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

using vocabulary::WordRange;

std::string asItStands(std::string_view text)
{
    return std::string(text);
}

bool isAscii(const Sequence &elements)
{
    return std::ranges::all_of(elements, [](const Element &element) {
        return text::isAscii(element.text) && std::ranges::all_of(element.options, isAscii);
    });
}

StarPattern starsOf(const Pattern &pattern, bool matchCase, text::Folding folding)
{
    // The outline of an expression does not say whether that turns case off for itself.
    if (matchCase && pattern.expression && overridesCase(*pattern.expression, false))
        return {{{.kind = Element::Kind::AnyRun}}, std::nullopt};
    return {pattern.elements, matchCase ? std::nullopt : std::optional(folding)};
}

} // namespace

Matcher::Matcher(const Pattern &pattern, bool matchCase, const vocabulary::Vocabulary &vocabulary)
    : m_vocabulary(vocabulary)
    , m_matchCase(matchCase)
    , m_stars(starsOf(pattern, matchCase, vocabulary.folding()))
{
    const text::Folding folding = vocabulary.folding();
    if (pattern.expression)
        m_asTyped.emplace(*pattern.expression, folding);
    if (pattern.expression || m_stars.isExact())
        return;
    m_ascii = AsciiPattern::from(pattern.elements, !matchCase);
    m_asTyped.emplace(expressionOf(pattern.elements, !matchCase, asItStands), folding);
    const auto fullyFolded = [&](std::string_view text) { return text::foldWord(text, folding); };
    if (!matchCase && !isAscii(pattern.elements))
        m_folded.emplace(expressionOf(pattern.elements, true, fullyFolded), folding);
}

std::uint64_t Matcher::costOfWord() const
{
    return m_asTyped ? 24 : m_matchCase ? 4 : 8;
}

bool Matcher::matches(std::string_view word) const
{
    if (!m_asTyped)
        return m_stars.matches(word);
    return (m_stars.matches(word) || (!m_matchCase && !text::isAscii(word))) && matchesFully(word);
}

void Matcher::collect(std::span<const WordRange> ranges, std::vector<SpellingId> &found,
                      const std::stop_token &stop) const
{
    if (!m_asTyped && m_matchCase) {
        collectSpellings(ranges, found, stop, [&](std::string_view text) { return m_stars.matches(text); });
    } else if (!m_asTyped) {
        collectWords(ranges, found, stop,
                     [&](WordId, std::string_view folded) { return m_stars.matches(folded); });
    } else if (m_matchCase) {
        collectSpellings(ranges, found, stop,
                         [&](std::string_view text) { return m_stars.matches(text) && matchesFully(text); });
    } else {
        collectWords(ranges, found, stop, [&](WordId word, std::string_view folded) {
            if (m_stars.isFarTooLong(folded) || (!m_stars.matches(folded) && text::isAscii(folded)))
                return false;
            return matchesFully(folded) || matchesBySpelling(word);
        });
    }
}

void Matcher::collectAll(std::span<const WordRange> ranges, std::vector<SpellingId> &found,
                         const std::stop_token &stop) const
{
    const auto append = [&](std::uint32_t begin, std::uint32_t end) {
        expectIntact(begin <= end && end <= m_vocabulary.spellingCount());
        found.resize(found.size() + (end - begin));
        std::generate(found.end() - (end - begin), found.end(), [&] { return SpellingId(begin++); });
    };
    for (const WordRange range : ranges) {
        throwIfStopped(stop);
        append(number(range.begin), number(range.end));
        if (m_matchCase)
            append(number(m_vocabulary.firstVariant(range.begin)),
                   number(m_vocabulary.firstVariant(range.end)));
    }
}

template<typename Matches>
void Matcher::collectSpellings(std::span<const WordRange> ranges, std::vector<SpellingId> &found,
                               const std::stop_token &stop, Matches matches) const
{
    const auto check = [&](std::uint32_t begin, std::uint32_t end) {
        for (std::uint32_t id = begin; id < end; ++id) {
            if (matches(m_vocabulary.text(SpellingId(id))))
                found.push_back(SpellingId(id));
        }
    };
    constexpr std::size_t Ahead = 6;
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        throwIfStopped(stop);
        if (index + 2 * Ahead < ranges.size()) {
            m_vocabulary.prefetchText(SpellingId(ranges[index + 2 * Ahead].begin));
            succinct::prefetch(m_vocabulary.text(ranges[index + Ahead].begin).data());
        }
        const WordRange range = ranges[index];
        check(number(range.begin), number(range.end));
        check(number(m_vocabulary.firstVariant(range.begin)), number(m_vocabulary.firstVariant(range.end)));
    }
}

template<typename Matches>
void Matcher::collectWords(std::span<const WordRange> ranges, std::vector<SpellingId> &found,
                           const std::stop_token &stop, Matches matches) const
{
    if (ranges.empty())
        return;
    vocabulary::FoldedWords::Cursor cursor(m_vocabulary.folded(), ranges.front().begin);
    for (const WordRange range : ranges) {
        throwIfStopped(stop);
        cursor.seek(range.begin);
        for (std::uint32_t id = number(range.begin); id < number(range.end); ++id) {
            if (matches(WordId(id), cursor.next()))
                found.push_back(SpellingId(id));
        }
    }
}

bool Matcher::matchesFully(std::string_view word) const
{
    return m_ascii && text::isAscii(word) ? m_ascii->matches(word)
                                          : (m_folded ? m_folded : m_asTyped)->covers(word);
}

bool Matcher::matchesBySpelling(WordId word) const
{
    bool matches = false;
    m_vocabulary.forEachSpelling(word, [&](SpellingId spelling) {
        const std::string_view text = m_vocabulary.text(spelling);
        matches = matches || (!text::isAscii(text) && m_asTyped->covers(text));
    });
    return matches;
}

} // namespace gramscope::lexicon
