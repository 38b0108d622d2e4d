#include "engine/lexicon/outline.h"

#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

class Outliner
{
public:
    explicit Outliner(std::string_view expression)
        : m_rest(expression)
    {
    }

    Sequence outline()
    {
        skip("(?i)"); // The index knows no case.
        Element whole = group(0);
        if (m_lost || !m_rest.empty())
            return {anyRun()};
        return whole.options.size() == 1 ? std::move(whole.options.front()) : Sequence{std::move(whole)};
    }

private:
    static Element anyRun() { return {.kind = Element::Kind::AnyRun}; }

    Element group(int depth)
    {
        Element element{.kind = Element::Kind::Alternatives};
        m_lost |= depth > MaxNesting;
        do
            element.options.push_back(sequence(depth));
        while (skip("|"));
        return element;
    }

    Sequence sequence(int depth)
    {
        Sequence elements;
        while (!m_lost && !m_rest.empty() && !m_rest.starts_with('|') && !m_rest.starts_with(')')) {
            if (!skip("^") && !skip("$") && !skip("\\b"))
                appendRepeated(elements, atom(depth));
        }
        return elements;
    }

    Element atom(int depth)
    {
        if (skip("(?:") || skip("(")) {
            Element element = group(depth + 1);
            m_lost |= !skip(")");
            return element;
        }
        if (skip("["))
            return characterClass();
        if (skip(".") || skipNamedClass())
            return {.kind = Element::Kind::AnyCharacter};
        m_lost |= m_rest.find_first_of("*+?{") == 0;
        Element element;
        text::appendCharacter(element.text, character());
        return element;
    }

    void appendRepeated(Sequence &elements, Element element)
    {
        const std::size_t before = m_rest.size();
        if (skip("?")) {
            elements.push_back({.kind = Element::Kind::Alternatives, .options = {{}, {}}});
            elements.back().options.front().push_back(std::move(element));
        } else if (skip("*") || (m_rest.starts_with("{0") && skipCount())) {
            elements.push_back(anyRun());
        } else if (skip("+") || skipCount()) {
            elements.push_back(std::move(element));
            elements.push_back(anyRun());
        } else if (element.kind == Element::Kind::Literal && !elements.empty()
                   && elements.back().kind == element.kind) {
            elements.back().text += element.text;
        } else {
            elements.push_back(std::move(element));
        }
        if (m_rest.size() < before)
            skip("?"); // Whether it is greedy makes no difference to a whole word.
    }

    Element characterClass()
    {
        Element element{.kind = Element::Kind::Class, .negated = skip("^")};
        do {
            m_lost |= m_rest.starts_with("[:");
            if (skipNamedClass()) {
                element.kind = Element::Kind::AnyCharacter;
                continue;
            }
            const char32_t first = character();
            element.ranges.push_back({first, !m_rest.starts_with("-]") && skip("-") ? character() : first});
        } while (!m_lost && !skip("]"));
        return element;
    }

    /// Such as \d, \pL and \p{Greek}.
    bool skipNamedClass()
    {
        if (skip("\\p{") || skip("\\P{"))
            return skipThrough(m_rest.find('}'));
        if (skip("\\p") || skip("\\P"))
            return skipThrough(0);
        return m_rest.starts_with('\\') && m_rest.substr(1, 1).find_first_of("dDsSwW") == 0 && skipThrough(1);
    }

    /// Such as {2,5}.
    bool skipCount()
    {
        if (!m_rest.starts_with('{'))
            return false;
        const std::size_t end = m_rest.find_first_not_of("0123456789,", 1);
        return end != m_rest.npos && m_rest[end] == '}' && skipThrough(end);
    }

    char32_t character()
    {
        constexpr std::string_view Punctuation = R"( !"#$%&'()*+,-./:;<=>?@[\]^_`{|}~)";
        m_lost |= (skip("\\") && m_rest.substr(0, 1).find_first_of(Punctuation) != 0) || m_rest.empty();
        if (m_lost)
            return 0;
        std::size_t length = 0;
        const char32_t character = text::nextCharacter(m_rest, length);
        m_rest.remove_prefix(length);
        return character;
    }

    bool skip(std::string_view signs) { return m_rest.starts_with(signs) && skipThrough(signs.size() - 1); }

    bool skipThrough(std::size_t last)
    {
        if (last < m_rest.size())
            m_rest.remove_prefix(last + 1);
        else
            m_lost = true;
        return true;
    }

    std::string_view m_rest;
    bool m_lost = false;
};

} // namespace

Sequence outlineOf(std::string_view expression)
{
    return Outliner(expression).outline();
}

} // namespace gramscope::lexicon
