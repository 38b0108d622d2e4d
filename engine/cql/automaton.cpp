#include "engine/cql/automaton.h"

#include "engine/succinct/lists.h"

namespace gramscope::cql {

namespace {

using Question = Automaton::Node;

constexpr std::size_t BoundaryQuestions = 6;
constexpr std::int8_t Unanswered = -1;

std::size_t numberOf(const Question &question)
{
    return question.test ? BoundaryQuestions + question.token
                         : 2 * std::size_t(question.structure) + (question.kind == Question::Kind::Ends);
}

} // namespace

Automaton::Automaton(Program &program, const Lookup &lookup, Structure within, bool goesOn,
                     const columns::Tokens &tokens)
    : m_program(program)
    , m_lookup(lookup)
    , m_within(within)
    , m_goesOn(goesOn)
    , m_boundaries(tokens)
{
    m_nodes.reserve(32);
    m_nodes.emplace_back();
}

Automaton::Index Automaton::stateOf(Nodes nodes)
{
    succinct::sortDistinct(nodes);
    const auto [state, isNew] = m_states.try_emplace(std::move(nodes), Index(m_nodes.size()));
    if (isNew) {
        m_nodes.emplace_back();
        m_setsByState[state->second] = &state->first;
        m_setSizes += state->first.size();
    }
    return state->second;
}

Automaton::Index Automaton::grow(Index unknown, std::optional<std::uint64_t> token)
{
    m_answers.assign(BoundaryQuestions + m_lookup.demands().size(), Unanswered);
    const Test *passed = nullptr; // The first on the way, which may rule others out.
    Index root = unknown;
    for (Index parent = 0; (parent = m_nodes[root].parent) != Dead; root = parent) {
        const bool isYes = root != m_nodes[parent].next;
        m_answers[numberOf(m_nodes[parent])] = std::int8_t(isYes);
        if (isYes && m_nodes[parent].test)
            passed = m_nodes[parent].test;
    }

    // The step is taken from the root again. It asks the same questions, and each new one becomes a node.
    Index at = unknown;
    const auto ask = [&](Question question) {
        std::int8_t &known = m_answers[numberOf(question)];
        if (known == Unanswered && !(passed && question.test && passed->excludes(*question.test))) {
            known = std::int8_t(token && answer(question, *token));
            if (known && !passed)
                passed = question.test;
            question.next = Index(m_nodes.size());
            question.parent = m_nodes[at].parent;
            m_nodes[at] = question;
            m_nodes.insert(m_nodes.end(), 2, {.parent = at});
            at = question.next + Index(known);
        }
        return known == 1;
    };
    const auto ends = [&](Structure structure) { return ask({Node::Kind::Ends, structure}); };

    Nodes first;
    if (root == Start) {
        m_program.forgetVisits();
        m_program.follow(
            m_program.entry(),
            [&](Structure structure) {
                return ask({Node::Kind::Starts, structure});
            },
            [&](Program::NodeId node) { first.push_back(node); });
    }
    Nodes next;
    bool accepts = false;
    std::vector<std::uint32_t> tokens;
    m_program.forgetVisits();
    for (const Program::NodeId node : root == Start ? first : *m_setsByState.at(root)) {
        const Program::Node &taker = m_program[node];
        const Test &test = m_lookup.demands()[taker.token].alone;
        if (m_program.wasFollowed(taker.next) || (accepts && !m_goesOn)
            || !(test.isTrivial() || ask({.kind = Node::Kind::Passes, .token = taker.token, .test = &test})))
            continue;
        accepts |=
            m_program.follow(taker.next, ends, [&](Program::NodeId reached) { next.push_back(reached); });
        if (isTraced())
            tokens.push_back(taker.token);
    }

    const Index target =
        next.empty() || (accepts && !m_goesOn) || ends(m_within) ? Dead : stateOf(std::move(next));
    m_nodes[at] = {
        .kind = Node::Kind::Leaf, .accepts = accepts, .next = target, .parent = m_nodes[at].parent};
    if (isTraced())
        succinct::sortDistinct(m_tokensByLeaf[at] = std::move(tokens));
    return at;
}

bool Automaton::complete(std::size_t mostNodes)
{
    for (Index node = 0; node < m_nodes.size(); ++node) {
        if (m_nodes.size() > mostNodes)
            return false;
        if (m_nodes[node].kind == Node::Kind::Unknown)
            grow(node, std::nullopt);
    }
    return true;
}

void Automaton::keepOnly(std::span<Index> states)
{
    const std::map<Nodes, Index> old = std::exchange(m_states, {});
    const std::map<Index, const Nodes *> sets = std::exchange(m_setsByState, {});
    m_nodes.assign(1, {});
    m_setSizes = 0;
    m_tokensByLeaf.clear();
    for (Index &state : states)
        state = state == Start ? Start : stateOf(*sets.at(state));
}

void Automaton::countVisits(Index leaf, std::uint64_t visits)
{
    for (const std::uint32_t token : m_tokensByLeaf.at(leaf))
        m_passed[token] += visits;
}

} // namespace gramscope::cql
