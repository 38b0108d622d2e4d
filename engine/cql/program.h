#pragma once

#include "engine/cql/syntax.h"

#include <optional>
#include <utility>

namespace gramscope::cql {

/// A query's pattern as Thompson's automaton, with its repetitions written out. For one thread.
class Program
{
public:
    using NodeId = std::uint32_t;

    struct Node
    {
        enum class Kind : std::uint8_t { Accept, Token, Fork, Opening, Closing, ClosingOwn };

        Kind kind{};
        Structure structure{}; ///< Of a tag.
        std::optional<Structure> inside; ///< What an earlier tag has opened, and the node must not leave.
        std::uint32_t token = 0; ///< Among those of the syntax.
        NodeId next = 0;
        NodeId other = 0; ///< Of a fork.
    };

    /// Throws Error::Kind::Query if the pattern is too large, or can match no token at all.
    explicit Program(const Pattern &pattern);

    NodeId entry() const { return m_entry; }
    const Node &operator[](NodeId node) const { return m_nodes[node]; }
    std::size_t size() const { return m_nodes.size(); }

    /// Lets follow() come again to the nodes that it has been at.
    void forgetVisits() { ++m_round; }
    bool wasFollowed(NodeId node) const { return m_visits[2 * node] == m_round; }

    /// Goes from a node, between two tokens, to those that take the second, and calls `reach(NodeId)` for
    /// each. `starts(Structure)` tells what starts there. True if a match can end there.
    template<typename Starts, typename Reach>
    bool follow(NodeId from, Starts starts, Reach reach)
    {
        bool accepts = false;
        for (m_stack.assign(1, 2 * from); !m_stack.empty();) {
            const std::uint32_t step = m_stack.back();
            m_stack.pop_back();
            if (std::exchange(m_visits[step], m_round) == m_round)
                continue;
            const Node &node = m_nodes[step / 2];
            const bool hasOpened = step % 2;
            if (node.inside && !hasOpened && starts(*node.inside))
                continue;
            if (node.kind == Node::Kind::Accept) {
                accepts = true;
            } else if (node.kind == Node::Kind::Token) {
                reach(step / 2);
            } else if (node.kind == Node::Kind::Fork) {
                m_stack.push_back(2 * node.other + hasOpened);
                m_stack.push_back(2 * node.next + hasOpened);
            } else if (!(node.kind == Node::Kind::ClosingOwn && hasOpened) && starts(node.structure)) {
                m_stack.push_back(2 * node.next + (hasOpened || node.kind == Node::Kind::Opening));
            }
        }
        return accepts;
    }

private:
    NodeId add(const Node &node);
    NodeId compile(const Pattern &pattern, NodeId next, std::optional<Structure> inside);
    NodeId compileSequence(const std::vector<Pattern> &parts, NodeId next, std::optional<Structure> inside);
    NodeId compileRepeat(const Pattern &repeat, NodeId next, std::optional<Structure> inside);

    std::vector<Node> m_nodes;
    NodeId m_entry = 0;
    // A step is twice a node's number, plus one if a tag was opened on the way.
    std::vector<std::uint32_t> m_stack;
    std::vector<std::uint64_t> m_visits;
    std::uint64_t m_round = 1;
};

} // namespace gramscope::cql
