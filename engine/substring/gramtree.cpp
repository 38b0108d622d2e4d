#include "engine/substring/gramtree.h"

namespace gramscope::substring {

layout::Node GramTree::gram(std::string_view text) const
{
    layout::Node node = m_root;
    for (const char byte : text) {
        if (!node.isBranch() || node.count == 0)
            return {};
        node = child(node, byte);
    }
    return node.isBranch() ? layout::Node() : node;
}

layout::Node GramTree::lenderOf(layout::Node borrower, std::string_view text) const
{
    expectIntact(borrower.link > 0 && borrower.link < text.size());
    const layout::Node lender = gram(text.substr(borrower.link));
    expectIntact(lender.count >= borrower.count && !lender.borrows());
    return lender;
}

std::span<const std::uint32_t> GramTree::firstPositions(layout::Node branch) const
{
    const std::size_t count = std::min<std::size_t>(branch.count, layout::Branch::FirstPositions);
    const std::size_t begin = branch.link + layout::BranchWords + branchOf(branch).children;
    return {reinterpret_cast<const std::uint32_t *>(m_words.slice(begin, begin + (count + 1) / 2).data()),
            count};
}

void GramTree::forEachGram(layout::Node node, std::string_view text, const GramVisitor &visit) const
{
    expectIntact(node.count <= m_root.count);
    std::string path(text);
    descend(node, path, visit);
}

void GramTree::descend(layout::Node node, std::string &text, const GramVisitor &visit) const
{
    if (!node.isBranch())
        return visit(node, text);

    // Children that share out their parent's count bound the work, however they are linked.
    expectIntact(text.size() < layout::MaxGramBytes);
    std::uint32_t unclaimed = node.count;
    for (unsigned base = 0; std::uint64_t followers : branchOf(node).followers) {
        for (; followers != 0; followers &= followers - 1) {
            text.push_back(char(base + unsigned(std::countr_zero(followers))));
            const layout::Node below = child(node, text.back());
            expectIntact(below.count > 0 && below.count <= unclaimed);
            unclaimed -= below.count;
            descend(below, text, visit);
            text.pop_back();
        }
        base += 64;
    }
}

} // namespace gramscope::substring
