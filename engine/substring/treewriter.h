#pragma once

#include "engine/substring/layout.h"
#include "engine/succinct/setkernels.h"

#include <functional>
#include <span>
#include <vector>

namespace gramscope::substring {

/// Keeps the smallest Branch::FirstPositions of the distinct positions that it is offered.
class EarliestPositions
{
public:
    void offer(std::uint32_t position)
    {
        if (position >= m_bar) [[likely]]
            return;
        m_held[m_count++] = position;
        if (m_count == MostHeld)
            sorted();
    }

    void offer(std::span<const std::uint32_t> positions);
    std::span<const std::uint32_t> sorted();

private:
    static constexpr std::size_t MostHeld = 3 * layout::Branch::FirstPositions;

    std::array<std::uint32_t, MostHeld + succinct::KernelSlack> m_held{};
    std::size_t m_count = 0;
    std::uint32_t m_bar = UINT32_MAX;
};

/// Collects a branch's children, in the order of their bytes, and its first positions.
class BranchWriter
{
public:
    void addChild(std::uint8_t byte, layout::Node child);
    EarliestPositions &earliest() { return m_earliest; }

    /// Appends the branch, and returns the node that leads to it.
    layout::Node write(std::vector<std::uint64_t> &tree);

private:
    layout::Branch m_branch;
    std::vector<layout::Node> m_children;
    std::uint32_t m_count = 0;
    EarliestPositions m_earliest;
};

/// Replaces each child of some whole branches.
void changeChildren(std::span<std::uint64_t> branches,
                    const std::function<layout::Node(layout::Node)> &change);

/// The node, with its link so much further on if it is a branch.
layout::Node withBranchMoved(layout::Node node, std::uint64_t words);

} // namespace gramscope::substring
