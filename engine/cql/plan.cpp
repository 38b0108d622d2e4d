#include "engine/cql/plan.h"

#include "engine/succinct/lists.h"

namespace gramscope::cql {

namespace {

// Measured times. Only their ratios matter.
constexpr double NanosForPlace = 10;
constexpr double NanosForStep = 5;
constexpr double NanosForSweptWord = 0.25; ///< For each node of the program.
constexpr double NanosToStartSweep = 4000;

void append(Reach &first, const Reach &second)
{
    first.least += second.least;
    first.most += second.most;
    first.loops.insert(first.loops.end(), second.loops.begin(), second.loops.end());
    succinct::sortDistinct(first.loops);
}

void widen(Reach &one, const Reach &other)
{
    append(one, {.loops = other.loops});
    one.least = std::min(one.least, other.least);
    one.most = std::max(one.most, other.most);
}

void addTests(const Pattern &pattern, const Lookup &lookup, std::vector<const Test *> &tests)
{
    if (pattern.kind == Pattern::Kind::Token)
        tests.push_back(&lookup.demands()[pattern.token].alone);
    for (const Pattern &part : pattern.parts)
        addTests(part, lookup, tests);
}

class AnchorFinder
{
public:
    AnchorFinder(const Syntax &syntax, const Lookup &lookup, const columns::Tokens &tokens)
        : m_lookup(lookup)
        , m_tokens(tokens.count())
    {
        const std::uint64_t parts = syntax.within == Structure::Document ? tokens.documents().count()
                                    : syntax.within == Structure::Paragraph
                                        ? tokens.paragraphs().rank(m_tokens)
                                        : tokens.sentences().rank(m_tokens);
        m_tokensToBarrier = double(m_tokens) / double(parts + 1);
        m_stepsOfMatch = stepsOver(reachOf(syntax.pattern, lookup));
    }

    std::optional<Anchor> in(const Pattern &pattern, const Reach &before) const
    {
        std::optional<Anchor> best;
        if (pattern.kind == Pattern::Kind::Token) {
            best = in(m_lookup.demands()[pattern.token].alone, before);
            if (best)
                best->tokens = {pattern.token};
        } else if (pattern.kind == Pattern::Kind::Choice) {
            return inEach(pattern.parts, before);
        } else if (pattern.least > 0) {
            for (Reach reach = before; const Pattern &part : pattern.parts) {
                keepBetter(best, in(part, reach));
                append(reach, reachOf(part, m_lookup));
            }
        }
        return best;
    }

private:
    std::optional<Anchor> in(const Test &test, const Reach &before) const
    {
        if (test.values && test.values->hasOnlyLists())
            return timed({{test.values}, {}, before});
        if (test.kind == Test::Kind::Any)
            return inEach(test.parts, before);
        std::optional<Anchor> best;
        for (const Test &part :
             std::span(test.parts).first(test.kind == Test::Kind::All ? test.parts.size() : 0))
            keepBetter(best, in(part, before));
        return best;
    }

    template<typename Option>
    std::optional<Anchor> inEach(const std::vector<Option> &options, const Reach &before) const
    {
        Anchor all;
        for (const Option &option : options) {
            const std::optional<Anchor> own = in(option, before);
            if (!own)
                return std::nullopt;
            if (all.values.empty())
                all.before = own->before;
            widen(all.before, own->before);
            all.values.insert(all.values.end(), own->values.begin(), own->values.end());
            all.tokens.insert(all.tokens.end(), own->tokens.begin(), own->tokens.end());
        }
        succinct::sortDistinct(all.values);
        return timed(std::move(all));
    }

    static void keepBetter(std::optional<Anchor> &best, std::optional<Anchor> other)
    {
        if (other && (!best || other->nanos < best->nanos))
            best = std::move(other);
    }

    /// How far the loops are expected to run.
    double stepsInLoops(const Reach &reach) const
    {
        double failing = 1;
        for (const Test *loop : reach.loops)
            failing *= 1 - loop->share(m_tokens);
        return reach.loops.empty()
                   ? 0
                   : std::min(m_tokensToBarrier, double(reach.most + 1) / std::max(failing, 1e-12));
    }

    /// Most matches end or fail within a few tokens of where they can.
    double stepsOver(const Reach &reach) const
    {
        constexpr double Few = 40;
        return 2
               + std::min(double(reach.most - std::min(reach.least, reach.most)) + stepsInLoops(reach), Few);
    }

    Anchor timed(Anchor anchor) const
    {
        const double starts = double(anchor.before.most - std::min(anchor.before.least, anchor.before.most))
                              + stepsInLoops(anchor.before);
        anchor.nanos = 0;
        for (const Values *values : anchor.values)
            anchor.nanos +=
                values->nanos
                + double(values->tokens) * (NanosForPlace + NanosForStep * (2 * starts + m_stepsOfMatch));
        return anchor;
    }

    const Lookup &m_lookup;
    std::uint64_t m_tokens;
    double m_tokensToBarrier = 0;
    double m_stepsOfMatch = 0;
};

} // namespace

Reach reachOf(const Pattern &pattern, const Lookup &lookup)
{
    if (pattern.kind == Pattern::Kind::Token)
        return {1, 1};
    Reach reach;
    for (const Pattern &part : pattern.parts) {
        if (pattern.kind == Pattern::Kind::Choice && &part != pattern.parts.data())
            widen(reach, reachOf(part, lookup));
        else
            append(reach, reachOf(part, lookup));
    }
    reach.least *= pattern.least;
    reach.most *= pattern.most == Pattern::Unbounded ? 0 : pattern.most;
    if (pattern.most == Pattern::Unbounded)
        addTests(pattern, lookup, reach.loops);
    return reach;
}

std::optional<Anchor> bestAnchor(const Syntax &syntax, const Lookup &lookup, const columns::Tokens &tokens)
{
    return AnchorFinder(syntax, lookup, tokens).in(syntax.pattern, {});
}

double nanosOfSweep(std::size_t nodes, const Lookup &lookup, std::uint64_t tokens)
{
    double nanos = NanosToStartSweep + double(tokens) / 64 * double(nodes) * NanosForSweptWord;
    for (const Values &values : lookup.values())
        nanos +=
            values.isScanned ? values.nanos / 8 : values.nanos; // Mostly another test has left few tokens.
    return nanos;
}

} // namespace gramscope::cql
