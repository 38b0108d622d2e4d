#include "engine/cql/search.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/cql/parser.h"
#include "engine/cql/sweep.h"
#include "engine/succinct/setkernels.h"
#include "engine/succinct/vectorsort.h"

namespace gramscope::cql {

namespace {

/// A larger automaton is made only as far as the text leads.
constexpr std::size_t MostSweptNodes = 2048;
/// Between two reports of progress.
constexpr std::uint64_t TokensInStretch = 1 << 18;

/// Goes through rising ranges beside rising tokens.
class RangeCursor
{
public:
    explicit RangeCursor(std::span<const Hit> ranges)
        : m_rest(ranges)
    {
    }

    /// Those that end after the token.
    std::span<const Hit> from(std::uint64_t token)
    {
        while (!m_rest.empty() && m_rest.front().end <= token)
            m_rest = m_rest.subspan(1);
        return m_rest;
    }

    /// The first token from this one on that lies in a range.
    std::uint64_t firstFrom(std::uint64_t token)
    {
        return from(token).empty() ? NoToken : std::max(token, m_rest.front().begin);
    }

private:
    std::span<const Hit> m_rest;
};

std::string writtenFormOf(const Condition &condition)
{
    const Flags flags = condition.flags;
    const std::string letters = std::string(flags.ignoresCase, 'c') + std::string(flags.ignoresAccents, 'd')
                                + std::string(flags.isLiteral, 'l');
    return condition.operand.attribute + "=\"" + condition.expression + '"'
           + (letters.empty() ? "" : '%' + letters);
}

} // namespace

Search::Search(const Source &source, const Query &query, const HitVisitor &visit, jobs::Job &job)
    : m_tokens(source.tokens)
    , m_visit(visit)
    , m_job(job)
    , m_syntax(parse(query.text))
    , m_program(m_syntax.pattern)
    , m_lookup(m_syntax, source, job.stopToken(), query.values)
    , m_automaton(m_program, m_lookup, m_syntax.within, m_syntax.takesLongest || m_lookup.usesLabels(),
                  m_tokens)
    , m_boundaries(m_tokens)
    , m_sieve(m_syntax.takesLongest, m_take)
    , m_walker(m_automaton, m_sieve, job.stopToken())
{
    if (m_lookup.usesLabels())
        m_labelWalker.emplace(m_syntax, m_program, m_lookup, m_tokens, m_sieve, job.stopToken());
    findRanges(query.within);
}

void Search::findRanges(const DocumentChoice *within)
{
    const DocumentChoice *const asked = m_lookup.documents();
    if (!within && !asked) {
        m_ranges.assign(m_tokens.count() > 0, {0, m_tokensSearched = m_tokens.count()});
        return;
    }
    for (const DocumentId document : (within ? within : asked)->toList()) {
        const Hit own{m_tokens.start(document), m_tokens.start(DocumentId(number(document) + 1))};
        expectIntact(own.begin <= own.end && own.end <= m_tokens.count()
                     && (m_ranges.empty() || m_ranges.back().end <= own.begin));
        if (own.begin == own.end || (asked && !asked->contains(document)))
            continue;
        m_tokensSearched += own.end - own.begin;
        if (!m_ranges.empty() && m_ranges.back().end == own.begin)
            m_ranges.back().end = own.end;
        else
            m_ranges.push_back(own);
    }
}

QStringList Search::notes() const
{
    QStringList notes;
    for (const Condition *absent : m_lookup.absent())
        notes << Tr::tr("%1 never occurs in this corpus.").arg(toQString(writtenFormOf(*absent)));
    return notes;
}

std::optional<std::uint64_t> Search::totalOfOneToken() const
{
    if (m_syntax.pattern.kind != Pattern::Kind::Token || m_labelWalker
        || m_tokensSearched != m_tokens.count())
        return std::nullopt;
    const Values *const values = m_lookup.demands().front().alone.values;
    return values ? std::optional(values->tokens) : std::nullopt;
}

Explanation::Start Search::chooseStart()
{
    m_anchor = bestAnchor(m_syntax, m_lookup, m_tokens);
    // Unless all hits are counted, a list has to be tried only as far as they are wanted.
    const bool takesList = m_anchor
                           && (m_anchor->nanos < nanosOfSweep(m_program.size(), m_lookup, m_tokens.count())
                               || (!m_countsVisited && m_syntax.pattern.kind == Pattern::Kind::Token));
    if (!takesList && m_automaton.complete(MostSweptNodes))
        return Explanation::Start::Bitmaps;
    return m_anchor ? Explanation::Start::Lists : Explanation::Start::EachToken;
}

bool Search::take(std::span<const Hit> hits)
{
    m_total += m_countsVisited ? hits.size() : 0;
    m_visitorWantsMore = m_visitorWantsMore && m_visit(hits);
    return m_visitorWantsMore || m_countsVisited;
}

std::uint64_t Search::run(bool counts)
{
    const std::optional<std::uint64_t> known = m_automaton.isTraced() ? std::nullopt : totalOfOneToken();
    m_countsVisited = counts && !known;
    m_job.expect(m_tokens.count());
    m_start = chooseStart();
    // The steps are those of whatever goes over the tokens first.
    if (m_automaton.isTraced() && m_start != Explanation::Start::Bitmaps) {
        m_walker.trace();
        if (m_labelWalker)
            m_labelWalker->trace(m_passed);
    }
    if (m_start == Explanation::Start::Lists)
        startFromLists();
    else if (m_start == Explanation::Start::Bitmaps)
        startFromBitmaps();
    else
        startFromEachToken();
    if (m_sieve.wantsMore()) {
        m_walker.finish();
        m_sieve.flush();
    }
    return known.value_or(m_total);
}

void Search::tryStarts(std::uint64_t begin, std::uint64_t end)
{
    m_tried = end;
    m_startsTried += end - begin;
    if (m_labelWalker)
        m_labelWalker->add(begin, end);
    else
        m_walker.add(begin, end);
}

void Search::tryBefore(std::uint64_t token, const Reach &reach)
{
    if (token < m_tried + reach.least)
        return;
    std::uint64_t first = token - std::min(reach.most, token - m_tried);
    if (!reach.loops.empty()) {
        const auto isInLoop = [&](const Test *loop) { return loop->holdsAt(first - 1); };
        std::uint64_t others = 0;
        for (first = token; first > m_tried && !m_boundaries.starts(m_syntax.within, first); --first) {
            if (std::ranges::none_of(reach.loops, isInLoop) && ++others > reach.most)
                break;
            if (first % TokensInStretch == 0)
                m_job.throwIfCancelled();
        }
    }
    if (first + reach.least <= token)
        tryStarts(first, token - reach.least + 1);
}

void Search::startFromLists()
{
    std::vector<succinct::EliasFanoCursor> lists;
    std::uint64_t count = 0;
    for (const Values *values : m_anchor->values) {
        count += values->tokens;
        std::ranges::copy(values->openLists(), std::back_inserter(lists));
    }
    // A stretch is expected to hold few places at first, so that the first hits come early.
    const std::uint64_t spacing = m_tokens.count() / (count + 1) + 1;
    std::uint64_t expected = 24;
    std::vector<std::uint64_t> places;
    RangeCursor ranges(m_ranges);
    for (std::uint64_t end = 0, begin = 0;
         m_sieve.wantsMore() && (begin = ranges.firstFrom(end)) != NoToken;) {
        m_job.advance(begin + expected * spacing - end);
        end = std::min(begin + expected * spacing, m_tokens.count());
        expected = std::min<std::uint64_t>(4 * expected, std::max<std::uint64_t>(4096, 4 * lists.size()));
        places.clear();
        for (succinct::EliasFanoCursor &list : lists) {
            for (list.skipTo(begin); list.value() < end; list.advance())
                places.push_back(list.value());
        }
        if (lists.size() > 1)
            succinct::vectorSort(places);
        if (m_anchor->values.size() == 1)
            m_anchor->values.front()->known = {places, begin, end};
        tryPlaces(places, ranges.from(begin));
        m_anchor->values.front()->known = {};
        m_sieve.flush();
    }
}

void Search::tryPlaces(std::span<const std::uint64_t> places, std::span<const Hit> ranges)
{
    constexpr std::size_t Ahead = 8;
    RangeCursor cursor(ranges);
    for (std::size_t at = 0; at < places.size() && m_sieve.wantsMore(); ++at) {
        for (const Values &values : m_lookup.values())
            values.prefetch(places[std::min(at + Ahead, places.size() - 1)]);
        if (cursor.firstFrom(places[at]) != places[at])
            continue;
        ++m_anchorsTried;
        m_tried = std::max(m_tried, cursor.from(places[at]).front().begin);
        tryBefore(places[at], m_anchor->before);
    }
}

void Search::startFromBitmaps()
{
    Reach reach = reachOf(m_syntax.pattern, m_lookup);
    const std::uint64_t length = reach.isFixed() && !m_labelWalker ? reach.least : 0;
    reach.least -= reach.least > 0;
    reach.most -= reach.loops.empty();
    const bool countsEnds = m_countsVisited && !m_labelWalker && (!m_syntax.takesLongest || length > 0);
    m_countsVisited &= !countsEnds;

    Sweep sweep(m_automaton, m_lookup, m_tokens);
    const std::uint64_t chunkTokens = 64 * sweep.chunkWords();
    AlignedWords starts;
    bool startsEverywhere = false;
    RangeCursor ranges(m_ranges);
    RangeCursor rangesOfEnds(m_ranges);
    for (std::uint64_t end = 0, begin = 0;
         (countsEnds || m_sieve.wantsMore()) && (begin = ranges.firstFrom(end)) != NoToken;) {
        begin -= begin % chunkTokens;
        const std::uint64_t kernelTokens = 64 * succinct::BitKernelWords;
        const Chunk chunk{begin / 64, succinct::divideRoundingUp(
                                          std::min(chunkTokens, m_tokens.count() - begin), kernelTokens)
                                          * succinct::BitKernelWords};
        if (const std::uint64_t stretches = (begin + chunkTokens) / TokensInStretch - end / TokensInStretch) {
            m_job.advance(stretches * TokensInStretch);
            m_sieve.flush();
        }
        end = begin + chunkTokens;

        const std::span<const Hit> here = ranges.from(begin);
        const bool isWhole = here.front().begin <= begin && here.front().end >= end;
        if (!std::exchange(startsEverywhere, isWhole) || !isWhole) {
            std::ranges::fill(starts.first(chunk.words), 0);
            for (auto range = here.begin(); range != here.end() && range->begin < end; ++range)
                succinct::fillBits(starts.first(chunk.words), std::max(range->begin, begin) - begin,
                                   std::min(range->end, end) - begin);
        }
        const succinct::ConstWords ends = sweep.endsIn(chunk, starts.first(chunk.words));
        m_total += countsEnds ? succinct::countSetBits(ends) : 0;
        for (std::size_t word = 0; m_labelWalker && word < ends.size(); ++word) {
            for (std::uint64_t bits = ends[word]; bits != 0; bits &= bits - 1)
                m_tokens.attributes().front().prefetch(begin + 64 * word
                                                       + std::uint64_t(std::countr_zero(bits)));
        }
        for (std::size_t word = 0; word < ends.size() && m_sieve.wantsMore(); ++word) {
            for (std::uint64_t bits = ends[word]; bits != 0; bits &= bits - 1) {
                const std::uint64_t last = begin + 64 * word + std::uint64_t(std::countr_zero(bits));
                expectIntact(rangesOfEnds.firstFrom(last) == last && last + 1 >= length);
                m_tried = std::max(m_tried, rangesOfEnds.from(last).front().begin);
                if (length > 0)
                    m_sieve.add({last + 1 - length, last + 1});
                else
                    tryBefore(last, reach);
            }
        }
    }
}

void Search::startFromEachToken()
{
    for (const Hit range : m_ranges) {
        for (std::uint64_t begin = range.begin; begin < range.end && m_sieve.wantsMore(); begin = m_tried) {
            const std::uint64_t before = m_tried;
            tryStarts(begin, std::min(begin + TokensInStretch / 16, range.end));
            m_job.advance(m_tried - before);
            m_sieve.flush();
        }
    }
}

Explanation Search::explain()
{
    m_passed.resize(m_syntax.tokens.size());
    m_automaton.trace(m_passed);
    Explanation explanation{.tokens = m_tokensSearched, .total = run(true)};
    explanation.start = m_start;
    for (const Values &values : m_lookup.values())
        explanation.comparisons.push_back({writtenFormOf(values.written), values.set.values().size(),
                                           values.tokens, values.bitmaps.size(), values.isScanned});
    if (m_start == Explanation::Start::Lists) {
        explanation.rarest.places = m_anchorsTried;
        for (const std::uint32_t token : m_anchor->tokens)
            explanation.rarest.written.append(explanation.rarest.written.empty() ? "" : " | ")
                .append(m_syntax.tokens[token].written);
    }
    for (std::size_t token = 0; token < m_passed.size(); ++token)
        explanation.steps.push_back({m_syntax.tokens[token].written, m_passed[token]});
    if (m_labelWalker)
        explanation.beforeConditions = m_startsTried;
    return explanation;
}

} // namespace gramscope::cql
