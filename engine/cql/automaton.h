#pragma once

#include "engine/cql/boundaries.h"
#include "engine/cql/lookup.h"
#include "engine/cql/program.h"

#include <map>

namespace gramscope::cql {

/// The deterministic automaton of a query without its labels, made as far as it is used. For one thread.
///
/// A state is a tree of questions about one token, whose leaves say what follows. So a token is only asked
/// what matters where it stands.
class Automaton
{
public:
    /// A state has the number of its root.
    using Index = std::uint32_t;

    static constexpr Index Start = 0;
    static constexpr Index Dead = UINT32_MAX;

    struct Node
    {
        enum class Kind : std::uint8_t { Unknown, Passes, Starts, Ends, Leaf };

        Kind kind{};
        Structure structure{}; ///< That the token starts or ends.
        bool accepts = false; ///< Of a leaf.
        std::uint32_t token = 0; ///< Of the query: the one whose test it passes.
        Index next = 0; ///< The node for no, which that for yes follows. Of a leaf, a state.
        Index parent = Dead;
        const Test *test = nullptr;
    };

    /// All must outlive it. Unless it `goesOn`, a match ends as early as it can.
    Automaton(Program &program, const Lookup &lookup, Structure within, bool goesOn,
              const columns::Tokens &tokens);

    const Node &operator[](Index node) const { return m_nodes[node]; }
    std::size_t size() const { return m_nodes.size(); }

    /// The leaf that a token leads to.
    Index step(Index state, std::uint64_t token)
    {
        for (Index at = state;;) {
            const Node &node = m_nodes[at];
            if (node.kind == Node::Kind::Leaf)
                return at;
            if (node.kind == Node::Kind::Unknown) [[unlikely]]
                return grow(at, token);
            at = node.next + answer(node, token);
        }
    }

    /// Makes all of it. False if that takes more than so many nodes.
    bool complete(std::size_t mostNodes);

    bool isFull() const { return m_nodes.size() + m_setSizes / 8 > MostKeptNodes; }
    /// Forgets all but these states, and gives them their new numbers.
    void keepOnly(std::span<Index> states);

    /// From now on, countVisits() adds to the count of each token of the query that a leaf has passed. Due at
    /// once.
    void trace(std::span<std::uint64_t> passed) { m_passed = passed; }
    bool isTraced() const { return !m_passed.empty(); }
    void countVisits(Index leaf, std::uint64_t visits);

private:
    using Nodes = std::vector<Program::NodeId>;

    static constexpr std::size_t MostKeptNodes = 1 << 20;

    bool answer(const Node &question, std::uint64_t token)
    {
        return question.test
                   ? question.test->holdsAt(token)
                   : m_boundaries.starts(question.structure, token + (question.kind == Node::Kind::Ends));
    }

    /// Makes the way from an unknown node to a leaf, for a token or else for the answer no to everything.
    Index grow(Index unknown, std::optional<std::uint64_t> token);
    Index stateOf(Nodes nodes);

    Program &m_program;
    const Lookup &m_lookup;
    Structure m_within;
    bool m_goesOn;
    Boundaries m_boundaries;
    std::vector<Node> m_nodes;
    std::map<Nodes, Index> m_states;
    std::map<Index, const Nodes *> m_setsByState;
    std::size_t m_setSizes = 0;
    std::vector<std::int8_t> m_answers; ///< By question, while a way is made.
    std::span<std::uint64_t> m_passed;
    std::map<Index, std::vector<std::uint32_t>> m_tokensByLeaf;
};

} // namespace gramscope::cql
