#include "engine/substring/part.h"

namespace gramscope::substring {

namespace {

template<typename T>
std::span<const T> itemsOf(const store::MappedFile &file, std::string_view section,
                           layout::Part::Extent extent)
{
    return file.array<T>(section).slice(extent.begin, extent.end);
}

} // namespace

Part::Part(const store::MappedFile &file, const layout::Part &record, const documents::Shard &shard)
    : m_record(record)
    , m_shard(&shard)
    , m_text(asText(CheckedSpan<char>(shard.text()).slice(record.text.begin, record.text.end)))
    , m_shifts(itemsOf<layout::Shift>(file, layout::Shifts, record.shifts))
    , m_tree(itemsOf<std::uint64_t>(file, layout::Tree, record.tree))
    , m_postings(itemsOf<char>(file, layout::Postings, record.postings))
    , m_columns(itemsOf<std::uint64_t>(file, layout::Columns, record.columns))
    , m_dictionaries(itemsOf<std::uint32_t>(file, layout::Dictionaries, record.dictionaries))
{
    expectIntact(!m_text.empty() && m_text.size() <= INT32_MAX && record.mode <= layout::Mode::Lists
                 && record.root.isBranch());
    expectIntact(record.foldedBytes <= maxFoldedBytes(m_text.size(), text::Folding::Turkic)
                 && record.root.count <= record.foldedBytes);
    expectIntact(record.cellBits >= layout::MinCellBits && record.cellBits <= layout::MaxCellBits
                 && record.columnBits <= record.cellBits);
}

CheckedSpan<std::uint64_t> Part::dictionary(std::uint32_t number) const
{
    return m_columns.slice(m_dictionaries[number], m_columns.size());
}

std::span<const std::uint32_t> Part::firstPositions(layout::Node branch) const
{
    const std::size_t count = std::min<std::size_t>(branch.count, layout::Branch::FirstPositions);
    const std::size_t begin = branch.link + layout::BranchWords + branchOf(branch).children;
    return {reinterpret_cast<const std::uint32_t *>(m_tree.slice(begin, begin + (count + 1) / 2).data()),
            count};
}

void Part::forEachGram(layout::Node node, const GramVisitor &visit) const
{
    expectIntact(node.count <= m_record.foldedBytes);
    std::string rest;
    descend(node, rest, visit);
}

void Part::descend(layout::Node node, std::string &rest, const GramVisitor &visit) const
{
    if (!node.isBranch())
        return visit(node, rest);

    // Children that share out their parent's count bound the work, however they are linked.
    expectIntact(rest.size() < layout::MaxGramBytes);
    std::uint32_t unclaimed = node.count;
    for (unsigned base = 0; std::uint64_t followers : branchOf(node).followers) {
        for (; followers != 0; followers &= followers - 1) {
            rest.push_back(char(base + unsigned(std::countr_zero(followers))));
            const layout::Node below = child(node, rest.back());
            expectIntact(below.count > 0 && below.count <= unclaimed);
            unclaimed -= below.count;
            descend(below, rest, visit);
            rest.pop_back();
        }
        base += 64;
    }
}

} // namespace gramscope::substring
