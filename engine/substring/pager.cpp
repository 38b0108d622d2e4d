#include "engine/substring/pager.h"

namespace gramscope::substring {

Pager::Pager(Page page, Sink sink)
    : m_page(page.size == 0 ? Page{0, 0} : page)
    , m_sink(std::move(sink))
{
}

void Pager::add(std::span<const Hit> hits)
{
    if (const std::uint64_t end = wanted(hits.size()); end > 0)
        m_sink(hits.first(end).subspan(toSkip()));
    m_total += hits.size();
}

void Pager::add(const Needle &needle, std::uint64_t base, std::span<const std::uint32_t> starts,
                const ShiftMap &shifts)
{
    constexpr std::size_t BatchSize = 1024;
    const std::uint64_t end = wanted(starts.size());
    const auto length = std::uint32_t(needle.sought().size());
    const bool lengthsVary = !shifts.empty() && !needle.matchCase();
    std::vector<Hit> hits;
    for (std::uint64_t index = toSkip(); index < end && m_enough > 0;) {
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
