#include "engine/lexicon/matcher.h"

#include "engine/core/error.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/lexicon/specialletters.h"
#include "engine/text/utf8.h"

#include <re2/re2.h>

namespace gramscope::lexicon {

namespace {

using vocabulary::WordRange;

std::string expressionOf(const Element::Range &range)
{
    return QStringLiteral("\\x{%1}-\\x{%2}")
        .arg(uint(range.first), 0, 16)
        .arg(uint(range.last), 0, 16)
        .toStdString();
}

std::string expressionOf(const Sequence &elements,
                         const std::function<std::string(std::string_view)> &literal)
{
    std::string out;
    for (const Element &element : elements) {
        switch (element.kind) {
        case Element::Kind::Literal:
            out += RE2::QuoteMeta(literal(element.text));
            break;
        case Element::Kind::AnyRun:
            out += ".*";
            break;
        case Element::Kind::AnyCharacter:
            out += '.';
            break;
        case Element::Kind::Class:
            out += element.negated ? "[^" : "[";
            for (const Element::Range &range : element.ranges)
                out += expressionOf(range);
            out += ']';
            break;
        case Element::Kind::Alternatives:
            for (const Sequence &option : element.options)
                out.append(&option == element.options.data() ? "(?:" : "|")
                    .append(expressionOf(option, literal));
            out += ')';
            break;
        }
    }
    return out;
}

std::string asItStands(std::string_view text)
{
    return std::string(text);
}

std::string simplyFolded(std::string_view text)
{
    std::string folded;
    for (std::size_t at = 0; at < text.size();)
        text::appendCharacter(folded,
                              text::foldCharacter(text::nextCharacter(text, at), text::Folding::Unicode));
    return folded;
}

QString faultOf(const RE2 &expression)
{
    switch (expression.error_code()) {
    case RE2::ErrorMissingBracket:
    case RE2::ErrorMissingParen:
    case RE2::ErrorUnexpectedParen:
        return Tr::tr("The brackets of this regular expression do not pair up.");
    case RE2::ErrorRepeatArgument:
    case RE2::ErrorRepeatSize:
    case RE2::ErrorRepeatOp:
        return Tr::tr("This repetition is not valid.");
    default:
        return Tr::tr(
            "This is not valid in a regular expression. Back-references and look-around are not supported.");
    }
}

std::unique_ptr<RE2> compile(const std::string &expression, bool matchCase)
{
    RE2::Options options(RE2::Quiet);
    options.set_case_sensitive(matchCase);
    options.set_dot_nl(true);
    options.set_never_capture(true);
    options.set_max_mem(32 << 20);
    auto compiled = std::make_unique<RE2>(expression, options);
    if (compiled->error_code() == RE2::ErrorPatternTooLarge)
        throw Error::inQuery(Tr::tr("The pattern is too large."), 0);
    if (!compiled->ok()) {
        const std::size_t at = expression.find(compiled->error_arg());
        throw Error::inQuery(faultOf(*compiled),
                             1 + text::characterCount(expression.substr(0, at == expression.npos ? 0 : at)));
    }
    return compiled;
}

StarPattern starsOf(const Pattern &pattern, bool matchCase, text::Folding folding)
{
    // The outline of an expression does not say whether that turns case off for itself.
    if (matchCase && pattern.expression.starts_with("(?"))
        return {{{.kind = Element::Kind::AnyRun}}, std::nullopt};
    return {pattern.elements, matchCase ? std::nullopt : std::optional(folding)};
}

bool covers(const RE2 &expression, std::string_view word)
{
    return expression.Match({word.data(), word.size()}, 0, word.size(), RE2::ANCHOR_BOTH, nullptr, 0);
}

} // namespace

Matcher::Matcher(const Pattern &pattern, bool matchCase, const vocabulary::Vocabulary &vocabulary)
    : m_vocabulary(vocabulary)
    , m_matchCase(matchCase)
    , m_stars(starsOf(pattern, matchCase, vocabulary.folding()))
{
    if (pattern.expression.empty() && m_stars.isExact())
        return;
    if (!pattern.expression.empty()) {
        m_asTyped = compile(pattern.expression, matchCase);
        return;
    }
    m_ascii = AsciiPattern::from(pattern.elements, !matchCase);
    m_asTyped = compile(expressionOf(pattern.elements, matchCase ? asItStands : simplyFolded), matchCase);
    const auto fullyFolded = [&](std::string_view text) {
        return text::foldWord(text, vocabulary.folding());
    };
    if (const std::string folded = expressionOf(pattern.elements, fullyFolded);
        !matchCase && folded != m_asTyped->pattern())
        m_folded = compile(folded, false);
}

Matcher::~Matcher() = default;

std::uint64_t Matcher::costOfWord() const
{
    return m_asTyped ? 40 : m_matchCase ? 4 : 8;
}

bool Matcher::matches(std::string_view word) const
{
    if (!m_asTyped)
        return m_stars.matches(word);
    return (m_stars.matches(word) || (!m_matchCase && !text::isAscii(word)))
           && matchesFully(m_folded ? *m_folded : *m_asTyped, word);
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
        collectSpellings(ranges, found, stop, [&](std::string_view text) {
            return m_stars.matches(text) && matchesFully(*m_asTyped, text);
        });
    } else {
        collectWords(ranges, found, stop, [&](WordId word, std::string_view folded) {
            if (m_stars.isFarTooLong(folded) || (!m_stars.matches(folded) && text::isAscii(folded)))
                return false;
            return matchesFully(m_folded ? *m_folded : *m_asTyped, folded) || matchesBySpelling(word);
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

bool Matcher::matchesFully(const RE2 &expression, std::string_view word) const
{
    return m_ascii && text::isAscii(word) ? m_ascii->matches(word) : covers(expression, word);
}

bool Matcher::matchesBySpelling(WordId word) const
{
    bool matches = false;
    m_vocabulary.forEachSpelling(word, [&](SpellingId spelling) {
        const std::string_view text = m_vocabulary.text(spelling);
        matches = matches
                  || (!text::isAscii(text)
                      && covers(*m_asTyped, withSpecialLettersFolded(text, m_vocabulary.folding())));
    });
    return matches;
}

} // namespace gramscope::lexicon
