#include "engine/substring/treewriter.h"

#include "engine/substring/postingswriter.h"

namespace gramscope::substring {

namespace {

std::size_t firstPositionWords(std::size_t count)
{
    return (std::min<std::size_t>(count, layout::Branch::FirstPositions) + 1) / 2;
}

} // namespace

void EarliestPositions::offer(std::span<const std::uint32_t> positions)
{
    for (const std::uint32_t position : positions)
        offer(position);
}

std::span<const std::uint32_t> EarliestPositions::sorted()
{
    succinct::sortSmallest({m_held.data(), m_count}, layout::Branch::FirstPositions);
    if (m_count >= layout::Branch::FirstPositions) {
        m_count = layout::Branch::FirstPositions;
        m_bar = m_held[m_count - 1];
    }
    return {m_held.data(), m_count};
}

void BranchWriter::addChild(std::uint8_t byte, layout::Node child)
{
    m_branch.followers[byte / 64] |= std::uint64_t(1) << byte % 64;
    for (std::size_t later = byte / 64 + 1; later < m_branch.before.size(); ++later)
        ++m_branch.before[later];
    ++m_branch.children;
    m_children.push_back(child);
    m_count += child.count;
}

layout::Node BranchWriter::write(std::vector<std::uint64_t> &tree)
{
    const layout::Node node{.count = m_count, .link = checkedLink(tree.size())};
    for (const std::uint64_t word : std::bit_cast<std::array<std::uint64_t, layout::BranchWords>>(m_branch))
        tree.push_back(word);
    for (const layout::Node child : m_children)
        tree.push_back(std::bit_cast<std::uint64_t>(child));
    const std::span<const std::uint32_t> first = m_earliest.sorted();
    const std::size_t start = tree.size();
    tree.resize(start + firstPositionWords(m_count));
    std::memcpy(tree.data() + start, first.data(), first.size_bytes());
    return node;
}

layout::Node withBranchMoved(layout::Node node, std::uint64_t words)
{
    if (node.isBranch())
        node.link = checkedLink(node.link + words);
    return node;
}

void changeChildren(std::span<std::uint64_t> branches,
                    const std::function<layout::Node(layout::Node)> &change)
{
    while (!branches.empty()) {
        const auto branch = succinct::loadUnaligned<layout::Branch>(branches.data());
        std::size_t count = 0;
        for (std::uint64_t &word : branches.subspan(layout::BranchWords, branch.children)) {
            const auto child = std::bit_cast<layout::Node>(word);
            count += child.count;
            word = std::bit_cast<std::uint64_t>(change(child));
        }
        branches = branches.subspan(layout::BranchWords + branch.children + firstPositionWords(count));
    }
}

} // namespace gramscope::substring
