#include "engine/cql/parser.h"

#include "engine/core/qstrings.h"
#include "engine/core/query.h"
#include "engine/core/structure.h"
#include "engine/core/tr.h"
#include "engine/cql/querytext.h"

namespace gramscope::cql {

namespace {

constexpr int MostBrackets = 32;

/// The one part, or else the node with all of them.
template<typename Node>
Node simplest(Node node)
{
    return node.parts.size() == 1 ? std::move(node.parts.front()) : std::move(node);
}

template<typename Node>
Node around(Node outer, Node inner)
{
    outer.parts.push_back(std::move(inner));
    return outer;
}

class QueryParser
{
public:
    explicit QueryParser(std::string_view text)
        : m_in(text)
        , m_syntax{std::string(text)}
    {
    }

    Syntax query() &&
    {
        m_syntax.takesLongest = m_in.skip("(?longest)");
        if (!m_syntax.takesLongest)
            m_in.skip("(?standard)");
        m_syntax.pattern = choice(0);
        m_syntax.patternEnd = m_in.since(0).size();
        while (!m_in.atEnd())
            clause();
        return std::move(m_syntax);
    }

private:
    void clause()
    {
        if (m_in.skip("::") || m_in.skip("&"))
            m_syntax.condition.parts.push_back(any(0));
        else if (m_in.skipName("within"))
            within();
        else if (!m_in.skip(";") || !m_in.atEnd())
            failHere();
    }

    [[noreturn]] void failHere()
    {
        if (m_in.sees(")") || m_in.sees("]") || m_in.sees("}"))
            m_in.fail(Tr::tr("This bracket closes nothing."));
        const std::size_t start = m_in.place();
        const QString word = toQString(m_in.name());
        if (QStringLiteral("containing meet union cut expand").split(u' ').contains(word))
            m_in.failAt(start, Tr::tr("“%1” is not supported.").arg(word));
        if (m_in.sees("="))
            m_in.failAt(start,
                        Tr::tr("What is asked of a token stands in square brackets, as in [lemma=\"go\"]."));
        if (!word.isEmpty())
            m_in.failAt(start, Tr::tr("A word stands in quotation marks, as in \"%1\".").arg(word));
        m_in.fail(Tr::tr("A token is due here, such as \"word\" or []."));
    }

    void close(std::string_view bracket, std::size_t opening)
    {
        if (m_in.atEnd())
            m_in.failAt(opening, Tr::tr("This bracket is never closed."));
        if (!m_in.skip(bracket))
            m_in.fail(Tr::tr("“%1” is due here.").arg(toQString(bracket)));
    }

    void checkDepth(int depth) const
    {
        if (depth > MostBrackets)
            m_in.fail(Tr::tr("Brackets are nested more than %1 deep.").arg(MostBrackets));
    }

    Pattern choice(int depth)
    {
        checkDepth(depth);
        Pattern options{Pattern::Kind::Choice};
        do {
            Pattern sequence;
            while (std::optional<Pattern> next = item(depth))
                sequence.parts.push_back(repeated(std::move(*next)));
            if (sequence.parts.empty())
                failHere();
            options.parts.push_back(simplest(std::move(sequence)));
        } while (m_in.skip("|"));
        return simplest(std::move(options));
    }

    std::optional<Pattern> item(int depth)
    {
        const std::size_t start = m_in.place();
        if (m_in.skip("(")) {
            Pattern group = choice(depth + 1);
            close(")", start);
            return group;
        }
        if (m_in.skip("<"))
            return tag(start);

        m_in.skip("@"); // It marks a target, which changes no hit.
        const QueryText beforeLabel = m_in;
        Token token{.label = std::string(m_in.name())};
        if (!token.label.empty() && (m_in.sees("::") || !m_in.skip(":"))) {
            m_in = beforeLabel;
            return std::nullopt;
        }
        if (const std::size_t bracket = m_in.place(); m_in.skip("[")) {
            if (!m_in.atEnd() && !m_in.sees("]"))
                token.condition = any(depth);
            close("]", bracket);
        } else if (m_in.seesString()) {
            token.condition = matching({.attribute = std::string(WordAttribute), .place = bracket});
        } else if (bracket == start) {
            return std::nullopt;
        } else {
            failHere();
        }
        token.written = m_in.since(start);
        return add(std::move(token));
    }

    Pattern add(Token token)
    {
        m_syntax.tokens.push_back(std::move(token));
        return {.kind = Pattern::Kind::Token, .token = std::uint32_t(m_syntax.tokens.size() - 1)};
    }

    Pattern repeated(Pattern pattern)
    {
        Pattern repeat{Pattern::Kind::Repeat};
        const std::size_t start = m_in.place();
        if (m_in.skip("?")) {
            repeat.least = 0;
        } else if (m_in.sees("*") || m_in.sees("+")) {
            repeat.least = m_in.skip("*") ? 0 : m_in.skip("+");
            repeat.most = Pattern::Unbounded;
        } else if (m_in.skip("{")) {
            const std::optional<std::uint32_t> least = m_in.count();
            repeat.least = least.value_or(0);
            repeat.most = m_in.skip(",") ? m_in.count().value_or(Pattern::Unbounded) : repeat.least;
            close("}", start);
            if (repeat.most < std::max(repeat.least, 1U))
                m_in.failAt(start, Tr::tr("This repetition is not valid."));
        } else {
            return pattern;
        }
        return around(std::move(repeat), std::move(pattern));
    }

    Structure structure()
    {
        const std::size_t start = m_in.place();
        const std::string_view name = m_in.name();
        if (name == "s" || name == "p")
            return name == "s" ? Structure::Sentence : Structure::Paragraph;
        if (name != "text" && name != "doc")
            m_in.failAt(start,
                        Tr::tr("The structures are s for a sentence, p for a paragraph, and text or doc."));
        return Structure::Document;
    }

    Pattern tag(std::size_t start)
    {
        Pattern tag{m_in.skip("/") ? Pattern::Kind::Closing : Pattern::Kind::Opening};
        tag.structure = structure();
        if (!m_in.atEnd() && !m_in.sees(">") && !m_in.sees("/"))
            m_in.fail(Tr::tr("Fields are asked for at the end, as in: within <text year=\"1900\"/>."));
        const bool isWhole = tag.kind == Pattern::Kind::Opening && m_in.skip("/");
        close(">", start);
        if (!isWhole)
            return tag;
        const Pattern inside = around({Pattern::Kind::Repeat, {}, 1, Pattern::Unbounded},
                                      add({.written = std::string(m_in.since(start))}));
        return {Pattern::Kind::Sequence,
                {tag, inside, {.kind = Pattern::Kind::Closing, .structure = tag.structure}}};
    }

    void within()
    {
        const std::size_t start = m_in.place();
        const bool isTag = m_in.skip("<");
        const Structure named = structure();
        m_syntax.within = std::min(m_syntax.within, named);
        if (!isTag)
            return;
        m_readsFields = true;
        while (named == Structure::Document && !m_in.atEnd() && !m_in.sees("/") && !m_in.sees(">"))
            m_syntax.condition.parts.push_back(any(0));
        m_readsFields = false;
        m_in.skip("/");
        close(">", start);
    }

    Condition any(int depth)
    {
        Condition options{Condition::Kind::Any};
        do {
            Condition all;
            do
                all.parts.push_back(single(depth));
            while (m_in.skip("&"));
            options.parts.push_back(simplest(std::move(all)));
        } while (m_in.skip("|"));
        return simplest(std::move(options));
    }

    Condition single(int depth)
    {
        checkDepth(depth);
        const std::size_t start = m_in.place();
        if (m_in.skip("!"))
            return around({Condition::Kind::Not}, single(depth + 1));
        if (!m_in.skip("("))
            return comparison();
        Condition inner = any(depth + 1);
        close(")", start);
        return inner;
    }

    Operand operand()
    {
        Operand operand{.place = m_in.place()};
        operand.attribute = m_in.name();
        if (!operand.attribute.empty() && m_in.skip("."))
            operand.label = std::exchange(operand.attribute, m_in.name());
        if (operand.attribute.empty())
            m_in.fail(Tr::tr("An attribute and its value are due here, as in word=\"owl\"."));
        if (m_readsFields)
            operand = {std::string(FirstLabel), std::string(FieldPrefix) + operand.attribute, operand.place};
        if (operand.label == "_")
            operand.label.clear();
        return operand;
    }

    Condition comparison()
    {
        const Operand left = operand();
        const bool isNegated = m_in.skip("!") || m_in.skipName("not");
        Condition condition;
        if (m_in.skipName("contains")) {
            condition = matching(left);
            const std::string member =
                condition.flags.isLiteral ? escaped(condition.expression) : condition.expression;
            condition.expression = R"((?:.*\|)?(?:)" + member + R"()(?:\|.*)?)";
            condition.flags.isLiteral = false;
        } else if (m_in.skip("==")) {
            condition = value(left);
            condition.flags.isLiteral = true;
        } else if (m_in.skip("=")) {
            condition = value(left);
        } else if (!isNegated && left.label.empty()
                   && std::ranges::count(m_syntax.tokens, left.attribute, &Token::label) > 0) {
            condition = {.kind = Condition::Kind::IsSet, .operand = {left.attribute, {}, left.place}};
        } else {
            m_in.fail(Tr::tr("= or != is due here, and then a value in quotation marks."));
        }
        return isNegated ? around({Condition::Kind::Not}, std::move(condition)) : condition;
    }

    Condition value(const Operand &left)
    {
        if (m_in.seesString() || m_in.atEnd() || m_in.sees("]"))
            return matching(left);
        Condition condition{.kind = Condition::Kind::Equals, .operand = left, .other = operand()};
        condition.flags = m_in.flags();
        return condition;
    }

    Condition matching(const Operand &left)
    {
        if (!m_in.seesString())
            m_in.fail(Tr::tr("A value in quotation marks is due here."));
        Condition condition{
            .kind = Condition::Kind::Matches, .operand = left, .expressionPlace = m_in.place()};
        condition.expression = m_in.string();
        condition.flags = m_in.flags();
        if (constexpr std::string_view AnyCase = "(?i)";
            condition.expression.starts_with(AnyCase) && !condition.flags.isLiteral) {
            condition.expression.erase(0, AnyCase.size());
            condition.expressionPlace += AnyCase.size();
            condition.flags.ignoresCase = true;
        }
        return condition;
    }

    QueryText m_in;
    Syntax m_syntax;
    bool m_readsFields = false;
};

} // namespace

Syntax parse(std::string_view text)
{
    checkQuerySize(text);
    return QueryParser(text).query();
}

} // namespace gramscope::cql
