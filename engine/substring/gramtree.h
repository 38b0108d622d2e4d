#pragma once

#include "engine/core/checkedspan.h"
#include "engine/substring/layout.h"

#include <functional>
#include <string>

namespace gramscope::substring {

/// The tree of one part's grams. Its words must outlive it.
class GramTree
{
public:
    GramTree(CheckedSpan<std::uint64_t> words, layout::Node root)
        : m_words(words)
        , m_root(root)
    {
    }

    layout::Node root() const { return m_root; }

    /// It has no positions if that byte never follows.
    layout::Node child(layout::Node parent, char byte) const
    {
        const layout::Branch &branch = branchOf(parent);
        const auto value = std::uint8_t(byte);
        const std::uint64_t followers = branch.followers[value / 64];
        if ((followers >> value % 64 & 1) == 0)
            return {};
        const auto earlier = std::size_t(std::popcount(followers & succinct::lowMask(value % 64)));
        return std::bit_cast<layout::Node>(
            m_words[parent.link + layout::BranchWords + branch.before[value / 64] + earlier]);
    }

    /// It has no positions unless the text is just a gram.
    layout::Node gram(std::string_view text) const;

    /// The gram whose postings a borrowing one uses.
    layout::Node lenderOf(layout::Node borrower, std::string_view text) const;

    /// Starts to fetch a branch with its first children. It does no harm for a gram.
    void prefetch(layout::Node node) const
    {
        const std::uint64_t *words =
            m_words.all().data() + (node.isBranch() ? std::min<std::size_t>(node.link, m_words.size()) : 0);
        for (const std::size_t word : {0, 8, 16, 24})
            succinct::prefetch(words + word);
    }

    /// Up to Branch::FirstPositions of them, rising.
    std::span<const std::uint32_t> firstPositions(layout::Node branch) const;

    /// Visits the grams that start with a node, which has this text and may be one itself.
    using GramVisitor = std::function<void(layout::Node gram, std::string_view text)>;
    void forEachGram(layout::Node node, std::string_view text, const GramVisitor &visit) const;

private:
    const layout::Branch &branchOf(layout::Node node) const
    {
        return *reinterpret_cast<const layout::Branch *>(
            m_words.slice(node.link, node.link + layout::BranchWords).data());
    }

    void descend(layout::Node node, std::string &text, const GramVisitor &visit) const;

    CheckedSpan<std::uint64_t> m_words;
    layout::Node m_root;
};

} // namespace gramscope::substring
