#include "engine/cql/program.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/cql/lookup.h"

namespace gramscope::cql {

Program::Program(const Pattern &pattern)
{
    m_nodes.reserve(16);
    m_entry = compile(pattern, add({Node::Kind::Accept}), std::nullopt);
    m_visits.resize(2 * m_nodes.size());
    if (follow(
            m_entry, [](Structure) { return true; }, [](NodeId) {}))
        throw Error::inQuery(Tr::tr("This query can match no token at all. Make one of its tokens required."),
                             0);
}

Program::NodeId Program::add(const Node &node)
{
    constexpr std::size_t MostNodes = 10'000;
    if (m_nodes.size() == MostNodes)
        throw tooLargeError();
    m_nodes.push_back(node);
    return NodeId(m_nodes.size() - 1);
}

Program::NodeId Program::compile(const Pattern &pattern, NodeId next, std::optional<Structure> inside)
{
    switch (pattern.kind) {
    case Pattern::Kind::Token:
        return add({.kind = Node::Kind::Token, .inside = inside, .token = pattern.token, .next = next});
    case Pattern::Kind::Opening:
        return add(
            {.kind = Node::Kind::Opening, .structure = pattern.structure, .inside = inside, .next = next});
    case Pattern::Kind::Closing:
        return add({.kind = Node::Kind::Closing, .structure = pattern.structure, .next = next});
    case Pattern::Kind::Sequence:
        return compileSequence(pattern.parts, next, inside);
    case Pattern::Kind::Repeat:
        return compileRepeat(pattern, next, inside);
    case Pattern::Kind::Choice:
        break;
    }
    NodeId others = compile(pattern.parts.back(), next, inside);
    for (std::size_t option = pattern.parts.size() - 1; option-- > 0;)
        others = add({.kind = Node::Kind::Fork,
                      .next = compile(pattern.parts[option], next, inside),
                      .other = others});
    return others;
}

/// What follows an opening tag stays in that very sentence, up to the tag that closes it.
Program::NodeId Program::compileSequence(const std::vector<Pattern> &parts, NodeId next,
                                         std::optional<Structure> inside)
{
    struct Setting
    {
        std::optional<Structure> inside;
        bool closesOwn = false;
    };
    std::vector<Setting> settings;
    std::vector<Structure> open;
    for (const Pattern &part : parts) {
        // A tag that opens the next sentence ends the one before.
        const bool isTag = part.kind == Pattern::Kind::Opening || part.kind == Pattern::Kind::Closing;
        const bool endsOwn =
            isTag && std::erase_if(open, [&](Structure each) { return each <= part.structure; }) > 0;
        settings.push_back(
            {open.empty() ? inside : open.back(), endsOwn && part.kind == Pattern::Kind::Closing});
        if (part.kind == Pattern::Kind::Opening)
            open.push_back(part.structure);
    }
    for (std::size_t at = parts.size(); at-- > 0;) {
        next = compile(parts[at], next, settings[at].inside);
        if (settings[at].closesOwn)
            m_nodes[next].kind = Node::Kind::ClosingOwn;
    }
    return next;
}

Program::NodeId Program::compileRepeat(const Pattern &repeat, NodeId next, std::optional<Structure> inside)
{
    const Pattern &body = repeat.parts.front();
    const NodeId after = next;
    std::uint32_t required = repeat.least;
    if (repeat.most == Pattern::Unbounded) {
        const NodeId fork = add({.kind = Node::Kind::Fork, .other = after});
        const NodeId again = compile(body, fork, inside);
        m_nodes[fork].next = again;
        next = required == 0 ? fork : again;
        required -= required > 0;
    } else {
        for (std::uint32_t optional = repeat.least; optional < repeat.most; ++optional)
            next = add({.kind = Node::Kind::Fork, .next = compile(body, next, inside), .other = after});
    }
    for (; required > 0; --required)
        next = compile(body, next, inside);
    return next;
}

} // namespace gramscope::cql
