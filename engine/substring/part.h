#pragma once

#include "engine/documents/shard.h"
#include "engine/substring/foldedtext.h"

#include <functional>

namespace gramscope::substring {

/// The index of one stretch of a shard, as stored: its tree of grams, and what their postings need.
class Part
{
public:
    Part(const store::MappedFile &file, const layout::Part &record, const documents::Shard &shard);

    const layout::Part &record() const { return m_record; }
    const documents::Shard &shard() const { return *m_shard; }
    std::string_view text() const { return m_text; }
    const ShiftMap &shifts() const { return m_shifts; }

    /// Whether a document goes on into the next part.
    bool hasSeam() const { return m_text.back() != documents::layout::Separator; }

    const CheckedSpan<char> &postings() const { return m_postings; }
    CheckedSpan<std::uint64_t> dictionary(std::uint32_t number) const;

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
            m_tree[parent.link + layout::BranchWords + branch.before[value / 64] + earlier]);
    }

    /// Starts to fetch a branch with its first children. It does no harm for a gram.
    void prefetch(layout::Node node) const
    {
        const std::uint64_t *words =
            m_tree.all().data() + (node.isBranch() ? std::min<std::size_t>(node.link, m_tree.size()) : 0);
        for (const std::size_t word : {0, 8, 16, 24})
            succinct::prefetch(words + word);
    }

    /// Up to Branch::FirstPositions of them, rising.
    std::span<const std::uint32_t> firstPositions(layout::Node branch) const;

    /// Visits the grams that start with a node, which may be one itself, with what they add to it.
    using GramVisitor = std::function<void(layout::Node gram, std::string_view rest)>;
    void forEachGram(layout::Node node, const GramVisitor &visit) const;

private:
    const layout::Branch &branchOf(layout::Node node) const
    {
        return *reinterpret_cast<const layout::Branch *>(
            m_tree.slice(node.link, node.link + layout::BranchWords).data());
    }

    void descend(layout::Node node, std::string &rest, const GramVisitor &visit) const;

    layout::Part m_record;
    const documents::Shard *m_shard;
    std::string_view m_text;
    ShiftMap m_shifts;
    CheckedSpan<std::uint64_t> m_tree;
    CheckedSpan<char> m_postings;
    CheckedSpan<std::uint64_t> m_columns;
    CheckedSpan<std::uint32_t> m_dictionaries;
};

} // namespace gramscope::substring
