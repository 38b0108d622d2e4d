#include "engine/cql/reading.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/cql/attributeindex.h"

using namespace Qt::StringLiterals;

namespace gramscope::cql {

namespace {

QString chained(const QStringList &parts, const QString &pair)
{
    QString all = parts.value(0);
    for (const QString &part : parts.mid(1))
        all = pair.arg(all, part);
    return all;
}

QString inWords(const Operand &operand)
{
    QString name = toQString(operand.attribute);
    if (operand.attribute.starts_with(FieldPrefix))
        return Tr::tr("the document’s %1").arg(name.mid(FieldPrefix.size()));
    if (operand.label.empty())
        return name;
    if (operand.label == FirstLabel || operand.label == LastLabel)
        return (operand.label == FirstLabel ? Tr::tr("the first token’s %1") : Tr::tr("the last token’s %1"))
            .arg(name);
    return Tr::tr("%1 of %2").arg(name, toQString(operand.label));
}

QString comparisonInWords(const Condition &condition, bool isNegated)
{
    std::optional<std::vector<std::string>> literals = literalsOf(condition.expression, condition.flags);
    const bool isExpression = condition.kind == Condition::Kind::Matches && !literals;
    QStringList values;
    for (const std::string &value : literals.value_or(std::vector{condition.expression}))
        values << Tr::tr("“%1”").arg(toQString(value));
    const QString form = isExpression ? (isNegated ? Tr::tr("%1 does not fit the expression %2")
                                                   : Tr::tr("%1 fits the expression %2"))
                                      : (isNegated ? Tr::tr("%1 is not %2") : Tr::tr("%1 is %2"));
    QString words = form.arg(inWords(condition.operand), condition.kind == Condition::Kind::Equals
                                                             ? inWords(condition.other)
                                                             : chained(values, Tr::tr("%1 or %2")));
    if (condition.flags.ignoresCase)
        words = Tr::tr("%1 in any case").arg(words);
    return condition.flags.ignoresAccents ? Tr::tr("%1 with any accents").arg(words) : words;
}

QString inWords(const Condition &condition, bool isNegated = false, bool isInner = false)
{
    if (condition.kind == Condition::Kind::Not)
        return inWords(condition.parts.front(), !isNegated, isInner);
    if (condition.kind == Condition::Kind::IsSet)
        return (isNegated ? Tr::tr("%1 is left out") : Tr::tr("%1 is there"))
            .arg(toQString(condition.operand.label));
    if (condition.parts.empty())
        return comparisonInWords(condition, isNegated);
    QStringList parts;
    for (const Condition &part : condition.parts)
        parts << inWords(part, isNegated, isInner || condition.parts.size() > 1);
    const QString all =
        chained(parts, (condition.kind == Condition::Kind::All) != isNegated ? Tr::tr("%1 and %2")
                                                                             : Tr::tr("%1 or %2"));
    return isInner && parts.size() > 1 ? u"(%1)"_s.arg(all) : all;
}

QString tagInWords(const Pattern &tag)
{
    const std::array<QString, 3> starts{Tr::tr("the start of a sentence"), Tr::tr("the start of a paragraph"),
                                        Tr::tr("the start of a document")};
    const std::array<QString, 3> ends{Tr::tr("the end of a sentence"), Tr::tr("the end of a paragraph"),
                                      Tr::tr("the end of a document")};
    return (tag.kind == Pattern::Kind::Opening ? starts : ends).at(std::size_t(tag.structure));
}

QString repeatInWords(const Pattern &repeat, const QString &part)
{
    if (repeat.most == Pattern::Unbounded)
        return repeat.least == 0 ? Tr::tr("%1 (any number, or none)").arg(part)
                                 : Tr::tr("%2 (%1 or more)").arg(repeat.least).arg(part);
    if (repeat.least == repeat.most)
        return Tr::tr("%2 (%1 of them)").arg(repeat.least).arg(part);
    return repeat.most == 1 ? Tr::tr("%1 (optional)").arg(part)
                            : Tr::tr("%3 (%1 to %2 of them)").arg(repeat.least).arg(repeat.most).arg(part);
}

QString inWords(const Pattern &pattern, const Syntax &syntax, bool isInner)
{
    if (pattern.kind == Pattern::Kind::Token) {
        const Token &token = syntax.tokens[pattern.token];
        const QString words = token.condition.isTrivial()
                                  ? Tr::tr("any token")
                                  : Tr::tr("a token where %1").arg(inWords(token.condition));
        return token.label.empty() ? words : Tr::tr("%1, called %2").arg(words, toQString(token.label));
    }
    if (pattern.parts.empty())
        return tagInWords(pattern);
    QStringList parts;
    for (const Pattern &part : pattern.parts)
        parts << inWords(part, syntax, true);
    if (pattern.kind == Pattern::Kind::Repeat)
        return repeatInWords(pattern, parts.front());
    const QString all = chained(parts, pattern.kind == Pattern::Kind::Choice ? Tr::tr("%1, or else %2")
                                                                             : Tr::tr("%1, then %2"));
    return isInner ? u"[%1]"_s.arg(all) : all;
}

} // namespace

QString inWords(const Syntax &syntax)
{
    QString words = inWords(syntax.pattern, syntax, false);
    if (syntax.within != Structure::Document)
        words = (syntax.within == Structure::Sentence ? Tr::tr("%1, all in one sentence")
                                                      : Tr::tr("%1, all in one paragraph"))
                    .arg(words);
    if (!syntax.condition.isTrivial())
        words = Tr::tr("%1, provided that %2").arg(words, inWords(syntax.condition));
    return (syntax.takesLongest ? Tr::tr("Finds the longest runs of %1.") : Tr::tr("Finds %1.")).arg(words);
}

} // namespace gramscope::cql
