#include "engine/regex/program.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

namespace gramscope::regex {

namespace {

constexpr std::size_t MostParts = 400'000;

Assertion mirrored(Assertion assertion)
{
    using enum Assertion;
    constexpr std::array Mirrors{TextEnd, TextStart, LineEnd, LineStart, WordEdge, NoWordEdge};
    return Mirrors[std::size_t(assertion)];
}

} // namespace

Program::Program(const Expression &expression, Direction direction)
    : m_direction(direction)
    , m_entry(compile(expression, 0))
{
}

std::uint32_t Program::compile(const Expression &expression, std::uint32_t next)
{
    if (++m_partsCompiled > MostParts)
        throw Error::inQuery(Tr::tr("The pattern is too large."), 0);
    const std::vector<Expression> &parts = expression.parts;
    const bool isForward = m_direction == Direction::Forward;
    switch (expression.kind) {
    case Expression::Kind::Character:
        return add({.kind = Step::Kind::Character, .next = next, .other = numberOf(expression.characters)});
    case Expression::Kind::Assertion:
        m_hasAssertions = true;
        return add(
            {Step::Kind::Assertion, isForward ? expression.assertion : mirrored(expression.assertion), next});
    case Expression::Kind::Repeat:
        return compileRepeat(expression, next);
    case Expression::Kind::Sequence:
        for (std::size_t at = 0; at < parts.size(); ++at)
            next = compile(parts[isForward ? parts.size() - 1 - at : at], next);
        return next;
    case Expression::Kind::Choice:
        std::uint32_t later = compile(parts.back(), next);
        for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part)
            later = add({.kind = Step::Kind::Split, .next = compile(*part, next), .other = later});
        return later;
    }
    Q_UNREACHABLE();
}

std::uint32_t Program::compileRepeat(const Expression &repeat, std::uint32_t next)
{
    const Expression &body = repeat.parts.front();
    const auto againOrOn = [&](std::uint32_t again) {
        return Step{Step::Kind::Split, {}, repeat.isLazy ? next : again, repeat.isLazy ? again : next};
    };
    std::uint32_t entry = next;
    std::uint32_t due = repeat.least;
    if (repeat.most == Expression::Unbounded) {
        const std::uint32_t loop = add({});
        entry = compile(body, loop);
        m_steps[loop] = againOrOn(entry);
        if (due == 0)
            return add(againOrOn(entry));
        --due;
    } else {
        for (std::uint32_t optional = repeat.least; optional < repeat.most; ++optional)
            entry = add(againOrOn(compile(body, entry)));
    }
    for (; due > 0; --due)
        entry = compile(body, entry);
    return entry;
}

std::uint32_t Program::add(Step step)
{
    m_steps.push_back(step);
    return std::uint32_t(m_steps.size() - 1);
}

std::uint32_t Program::numberOf(const CharacterSet &set)
{
    // A set that is numbered twice only costs a little time.
    constexpr std::size_t MostCompared = 64;
    for (std::size_t at = m_sets.size() - std::min(m_sets.size(), MostCompared); at < m_sets.size(); ++at) {
        if (m_sets[at] == set)
            return std::uint32_t(at);
    }
    m_sets.push_back(set);
    return std::uint32_t(m_sets.size() - 1);
}

std::uint32_t longestMatchOf(const Expression &expression)
{
    std::uint64_t longest = expression.kind == Expression::Kind::Character;
    for (const Expression &part : expression.parts) {
        const std::uint64_t own = longestMatchOf(part);
        longest = expression.kind == Expression::Kind::Choice ? std::max(longest, own) : longest + own;
    }
    return std::uint32_t(std::min<std::uint64_t>(longest * expression.most, Expression::Unbounded));
}

} // namespace gramscope::regex
