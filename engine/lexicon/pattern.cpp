#include "engine/lexicon/pattern.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/lexicon/index.h"
#include "engine/lexicon/outline.h"
#include "engine/lexicon/specialletters.h"
#include "engine/regex/parser.h"
#include "engine/text/accents.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/vocabulary.h"

namespace gramscope::lexicon {

namespace {

class PatternParser
{
public:
    PatternParser(std::string_view text, bool splitsAtBars)
        : m_text(text)
        , m_splitsAtBars(splitsAtBars)
    {
    }

    Sequence whole()
    {
        Element all{.kind = Element::Kind::Alternatives};
        do
            all.options.push_back(sequence(0));
        while (skip('|'));
        return all.options.size() == 1 ? std::move(all.options.front()) : Sequence{std::move(all)};
    }

private:
    /// Up to the sign that ends an option.
    Sequence sequence(int depth)
    {
        Sequence elements;
        elements.reserve(4);
        const auto lastIs = [&](Element::Kind kind) {
            return !elements.empty() && elements.back().kind == kind;
        };
        while (!atEnd() && !(m_splitsAtBars && sees('|')) && !(depth > 0 && (sees(',') || sees('}')))) {
            const std::size_t start = m_at;
            if (skip('*')) {
                if (!lastIs(Element::Kind::AnyRun))
                    elements.push_back({.kind = Element::Kind::AnyRun});
            } else if (skip('?')) {
                elements.push_back({.kind = Element::Kind::AnyCharacter});
            } else if (skip('[')) {
                elements.push_back(characterClass(start));
            } else if (skip('{')) {
                elements.push_back(alternatives(start, depth + 1));
            } else if (sees(']') || sees('}')) {
                fail(Tr::tr("This bracket closes nothing. Put \\ before it to search for it."), start);
            } else {
                if (!lastIs(Element::Kind::Literal))
                    elements.emplace_back();
                text::appendCharacter(elements.back().text, character());
            }
        }
        return elements;
    }

    Element characterClass(std::size_t start)
    {
        Element element{.kind = Element::Kind::Class, .negated = skip('^')};
        while (!skip(']')) {
            if (atEnd())
                failUnclosed(start);
            const std::size_t rangeStart = m_at;
            const char32_t first = character();
            const bool isRange = sees('-') && m_at + 1 < m_text.size() && m_text[m_at + 1] != ']';
            const char32_t last = isRange && skip('-') ? character() : first;
            if (last < first)
                fail(Tr::tr("This range runs backwards."), rangeStart);
            element.ranges.push_back({first, last});
        }
        if (element.ranges.empty())
            fail(Tr::tr("There are no characters between these brackets."), start);
        return element;
    }

    Element alternatives(std::size_t start, int depth)
    {
        if (depth > MaxNesting)
            fail(Tr::tr("Braces are nested more than %1 deep.").arg(MaxNesting), start);
        Element element{.kind = Element::Kind::Alternatives};
        do
            element.options.push_back(sequence(depth));
        while (skip(',') || skip('|'));
        if (!skip('}'))
            failUnclosed(start);
        return element;
    }

    char32_t character()
    {
        if (skip('\\') && atEnd())
            fail(Tr::tr("Nothing follows this backslash."), m_at - 1);
        return text::nextCharacter(m_text, m_at);
    }

    bool atEnd() const { return m_at == m_text.size(); }
    bool sees(char sign) const { return !atEnd() && m_text[m_at] == sign; }

    bool skip(char sign)
    {
        const bool seen = sees(sign);
        m_at += seen;
        return seen;
    }

    [[noreturn]] void failUnclosed(std::size_t at) const
    {
        fail(Tr::tr("This bracket is never closed."), at);
    }

    [[noreturn]] void fail(const QString &message, std::size_t at) const
    {
        throw Error::inQuery(message, text::characterCount(m_text.substr(0, at)));
    }

    std::string_view m_text;
    bool m_splitsAtBars;
    std::size_t m_at = 0;
};

} // namespace

Pattern::Pattern(const Query &query, const vocabulary::Vocabulary &vocabulary)
{
    const bool matchCase = query.matchCase;
    checkQuerySize(query.pattern);
    std::string normalised = text::normalise(query.pattern);
    if (query.ignoresAccents)
        normalised = text::withoutAccents(
            matchCase ? normalised : withSpecialLettersFolded(normalised, text::Folding::DottedI));
    std::string buffer;
    const std::string_view text =
        query.isVerbatim ? std::string_view(normalised) : text::spelling(normalised, buffer);
    if (!text.starts_with('/') || text.size() == 1) {
        elements = PatternParser(text, text.find('|') != text.npos && !vocabulary.hasBars()).whole();
    } else if (text.size() > 2 && text.ends_with('/')) {
        expression = regex::parse(text.substr(1, text.size() - 2),
                                  {.ignoresCase = !matchCase, .dotTakesLineBreak = true}, 1);
        elements = outlineOf(*expression);
        if (isItsOutline(*expression) && !overridesCase(*expression, !matchCase))
            expression.reset();
    } else {
        throw Error::inQuery(
            Tr::tr("A regular expression stands between two slashes. Write \\/ to search for a slash."), 0);
    }
    if (!matchCase)
        foldSpecialLetters(elements, vocabulary.folding());
}

std::string foldEachCharacter(std::string_view text, text::Folding folding)
{
    if (text::isAscii(text))
        return text::foldWord(text, folding);
    std::string folded;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        text::nextCharacter(text, at);
        folded += text::foldWord(text.substr(start, at - start), folding);
    }
    return folded;
}

std::string escapePattern(std::string_view text)
{
    std::string pattern;
    for (const char byte : text) {
        if (std::string_view("*?[]{},|\\/").find(byte) != std::string_view::npos)
            pattern += '\\';
        pattern += byte;
    }
    return pattern;
}

} // namespace gramscope::lexicon
