#include "engine/cql/labelwalker.h"

#include "engine/core/error.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"

namespace gramscope::cql {

namespace {

constexpr std::size_t MostWayNumbers = 1 << 22;
constexpr std::uint64_t WorkBetweenReports = 1 << 16;

} // namespace

LabelWalker::LabelWalker(const Syntax &syntax, Program &program, const Lookup &lookup,
                         const columns::Tokens &tokens, HitSieve &sieve, const std::stop_token &stop)
    : m_syntax(syntax)
    , m_program(program)
    , m_lookup(lookup)
    , m_boundaries(tokens)
    , m_sieve(sieve)
    , m_stop(stop)
    , m_wayLength(1 + lookup.slotCount())
{
    Program::NodeId node = program.entry();
    for (; program[node].kind == Program::Node::Kind::Token; node = program[node].next)
        m_straight.push_back(program[node].token);
    if (program[node].kind != Program::Node::Kind::Accept)
        m_straight.clear();
}

void LabelWalker::add(std::uint64_t begin, std::uint64_t end)
{
    for (std::uint64_t start = begin; start < end && m_sieve.wantsMore(); ++start) {
        if (const std::uint64_t matchEnd = m_straight.empty() ? walk(start) : walkStraight(start))
            m_sieve.add({start, matchEnd});
        if (++m_work >= WorkBetweenReports) {
            m_work = 0;
            throwIfStopped(m_stop);
            m_sieve.flush();
        }
    }
}

bool LabelWalker::passes(std::uint32_t queryToken, std::uint64_t token, std::span<std::uint64_t> labels)
{
    const Lookup::Demand &demand = m_lookup.demands()[queryToken];
    if (!demand.alone.holdsAt(token)
        || (!demand.withLabels.isTrivial() && !demand.withLabels.holdsAt(token, labels)))
        return false;
    if (demand.slot != Test::Here)
        labels[demand.slot] = token;
    labels[Test::LastSlot] = token;
    if (!m_passed.empty())
        ++m_passed[queryToken];
    return true;
}

std::uint64_t LabelWalker::walkStraight(std::uint64_t start)
{
    m_ways.assign(m_lookup.slotCount(), NoToken);
    m_ways[Test::FirstSlot] = start;
    std::uint64_t token = start;
    for (const std::uint32_t queryToken : m_straight) {
        if ((token > start && m_boundaries.starts(m_syntax.within, token))
            || !passes(queryToken, token++, m_ways))
            return 0;
    }
    return m_lookup.ofMatch().holdsAt(start, m_ways) ? token : 0;
}

std::uint64_t LabelWalker::walk(std::uint64_t start)
{
    m_ways.clear();
    m_program.forgetVisits();
    m_program.follow(
        m_program.entry(), [&](Structure structure) { return m_boundaries.starts(structure, start); },
        [&](Program::NodeId node) {
            m_ways.insert(m_ways.end(), {node, start});
            m_ways.insert(m_ways.end(), m_wayLength - 2, NoToken);
        });
    std::uint64_t end = 0;
    for (std::uint64_t token = start; !m_ways.empty(); ++token) {
        if (step(token))
            end = token + 1;
        if ((end > 0 && !m_syntax.takesLongest) || m_boundaries.starts(m_syntax.within, token + 1))
            break;
        dropRepeatedWays();
    }
    return end;
}

bool LabelWalker::step(std::uint64_t token)
{
    throwIfStopped(m_stop);
    m_nextWays.clear();
    bool accepts = false;
    std::span<const std::uint64_t> lastLabels;
    for (std::size_t at = 0; at < m_ways.size(); at += m_wayLength, ++m_work) {
        const Program::Node &node = m_program[Program::NodeId(m_ways[at])];
        const std::span labels = std::span(m_ways).subspan(at + 1, m_wayLength - 1);
        if (!passes(node.token, token, labels))
            continue;
        if (!std::ranges::equal(std::exchange(lastLabels, labels), labels))
            m_program.forgetVisits();
        const auto goOn = [&](Program::NodeId next) {
            m_nextWays.push_back(next);
            m_nextWays.insert(m_nextWays.end(), labels.begin(), labels.end());
        };
        if (m_program.follow(
                node.next, [&](Structure structure) { return m_boundaries.starts(structure, token + 1); },
                goOn))
            accepts = accepts || m_lookup.ofMatch().holdsAt(token, labels);
        if (m_nextWays.size() > MostWayNumbers)
            throw Error::inQuery(
                Tr::tr("The labels can stand at too many places. Shorten the gaps, or add “within s”."), 0);
    }
    return accepts;
}

/// Ways with the same labels end up next to each other, and so can share their visits.
void LabelWalker::dropRepeatedWays()
{
    if (m_nextWays.size() <= 2 * m_wayLength)
        return m_ways.swap(m_nextWays);
    m_sorted.clear();
    for (std::size_t at = 0; at < m_nextWays.size(); at += m_wayLength)
        m_sorted.push_back(std::span(m_nextWays).subspan(at, m_wayLength));
    std::ranges::sort(m_sorted, [](auto one, auto other) {
        return std::lexicographical_compare(one.rbegin(), one.rend(), other.rbegin(), other.rend());
    });
    m_ways.clear();
    for (std::size_t at = 0; at < m_sorted.size(); ++at) {
        if (at == 0 || !std::ranges::equal(m_sorted[at], m_sorted[at - 1]))
            m_ways.insert(m_ways.end(), m_sorted[at].begin(), m_sorted[at].end());
    }
}

} // namespace gramscope::cql
