#include "engine/substring/pager.h"

namespace gramscope::substring {

Pager::Pager(const Needle &needle, Page page, Sink sink)
    : m_needle(needle)
    , m_page(page.size == 0 ? Page{0, 0} : page)
    , m_sink(std::move(sink))
{
}

void Pager::add(std::uint64_t base, std::span<const std::uint32_t> starts, const ShiftMap &shifts)
{
    constexpr std::size_t BatchSize = 1024;
    const std::uint64_t end = wanted(starts.size());
    const auto length = std::uint32_t(m_needle.sought().size());
    const bool lengthsVary = !shifts.empty() && !m_needle.matchCase();
    std::vector<Hit> hits;
    for (std::uint64_t index = m_page.first - std::min(m_page.first, m_total); index < end;) {
        hits.resize(std::min<std::uint64_t>(end - index, BatchSize));
        for (Hit &hit : hits) {
            const std::uint32_t start = starts[index++];
            hit = {base + start,
                   lengthsVary ? shifts.toStored(shifts.toFolded(start) + length) - start : length};
        }
        m_sink(hits);
    }
    m_total += starts.size();
}

} // namespace gramscope::substring
