#include "engine/lexicon/outline.h"

#include "engine/text/utf8.h"

namespace gramscope::lexicon {

namespace {

using regex::Expression;

void append(Sequence &elements, Element element)
{
    const bool joins = element.kind == Element::Kind::Literal || element.kind == Element::Kind::AnyRun;
    if (joins && !elements.empty() && elements.back().kind == element.kind)
        elements.back().text += element.text;
    else
        elements.push_back(std::move(element));
}

Element elementOf(const regex::CharacterSet &set)
{
    Element element;
    if (const std::optional<std::u32string> single = set.listed(1))
        text::appendCharacter(element.text, single->front());
    else if (set.ranges.empty() || !set.subsets.empty())
        element.kind = Element::Kind::AnyCharacter;
    else
        element = {.kind = Element::Kind::Class, .ranges = set.ranges, .negated = set.isNegated};
    return element;
}

void appendOutline(Sequence &elements, const Expression &expression, int depth)
{
    const bool isOptional = expression.least == 0 && expression.most == 1;
    if (depth > MaxNesting || (expression.least == 0 && !isOptional))
        return append(elements, {Element::Kind::AnyRun});
    if (expression.kind == Expression::Kind::Character)
        return append(elements, elementOf(expression.characters));
    if (expression.kind == Expression::Kind::Choice || isOptional) {
        Element options{.kind = Element::Kind::Alternatives, .options = std::vector<Sequence>(isOptional)};
        for (const Expression &part : expression.parts)
            appendOutline(options.options.emplace_back(), part, depth + 1);
        return append(elements, std::move(options));
    }
    for (const Expression &part : expression.parts)
        appendOutline(elements, part, depth);
    if (expression.most > 1)
        append(elements, {Element::Kind::AnyRun});
}

} // namespace

Sequence outlineOf(const Expression &expression)
{
    Sequence elements;
    appendOutline(elements, expression, 0);
    return elements.empty() ? Sequence{{Element::Kind::AnyRun}} : elements;
}

bool isItsOutline(const Expression &expression)
{
    const auto isPlain = [](const Expression &part) {
        if (part.kind != Expression::Kind::Repeat) {
            const std::optional<std::u32string> single = part.characters.listed(1);
            return part.kind == Expression::Kind::Character && single && single->front() < 0x80;
        }
        const regex::CharacterSet &set = part.parts.front().characters;
        return part.least == 0 && part.most == Expression::Unbounded
               && set == regex::CharacterSet{.isNegated = true, .ignoresCase = set.ignoresCase};
    };
    return expression.kind == Expression::Kind::Sequence && !expression.parts.empty()
           && std::ranges::all_of(expression.parts, isPlain);
}

bool overridesCase(const Expression &expression, bool ignoresCase)
{
    if (expression.kind == Expression::Kind::Character)
        return expression.characters.ignoresCase != ignoresCase;
    return std::ranges::any_of(expression.parts,
                               [&](const Expression &part) { return overridesCase(part, ignoresCase); });
}

Expression expressionOf(const Sequence &elements, bool ignoresCase,
                        const std::function<std::string(std::string_view)> &written)
{
    const auto oneOf = [&](std::vector<Element::Range> ranges, bool isNegated) {
        return Expression{
            .kind = Expression::Kind::Character,
            .characters = {.ranges = std::move(ranges), .isNegated = isNegated, .ignoresCase = ignoresCase}};
    };
    Expression all;
    for (const Element &element : elements) {
        switch (element.kind) {
        case Element::Kind::Literal:
            for (const char32_t character : text::charactersOf(written(element.text)))
                all.parts.push_back(oneOf({{character, character}}, false));
            break;
        case Element::Kind::AnyRun:
            all.parts.push_back({.kind = Expression::Kind::Repeat,
                                 .parts = {oneOf({}, true)},
                                 .least = 0,
                                 .most = Expression::Unbounded});
            break;
        case Element::Kind::AnyCharacter:
        case Element::Kind::Class:
            all.parts.push_back(oneOf(element.ranges, element.negated || element.ranges.empty()));
            break;
        case Element::Kind::Alternatives:
            all.parts.push_back({Expression::Kind::Choice});
            for (const Sequence &option : element.options)
                all.parts.back().parts.push_back(expressionOf(option, ignoresCase, written));
            break;
        }
    }
    return all;
}

} // namespace gramscope::lexicon
