#include "engine/substring/scanner.h"

#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

Scanner::Scanner(const Needle &needle, const std::stop_token &stop)
    : m_needle(needle)
    , m_sought(needle.sought())
    , m_head(m_sought.substr(0, Probe::Step))
    , m_probe(m_head)
    , m_borders(m_sought.size() + 1)
    , m_folded(needle.matchCase(), needle.folding())
    , m_stop(stop)
{
    for (std::uint32_t at = 1, border = 0; at < m_sought.size(); m_borders[++at] = border) {
        while (border > 0 && m_sought[at] != m_sought[border])
            border = m_borders[border];
        border += m_sought[at] == m_sought[border];
    }
}

void Scanner::scan(std::string_view text, std::uint64_t begin, std::uint64_t end, Pager &pager,
                   std::uint64_t enough)
{
    // A match takes at most three bytes of stored text for each of its own.
    const std::uint64_t overlap = 3 * m_sought.size() + 3;
    const std::uint64_t step = std::max<std::uint64_t>(16 << 10, 4 * overlap);
    while (begin < end && pager.total() < std::min(enough, pager.enough())) {
        throwIfStopped(m_stop);
        const std::uint64_t next = end - begin <= step ? end : text::characterStart(text, begin + step);
        m_folded.assign(
            text.substr(begin, text::characterStart(text, std::min(next + overlap, text.size())) - begin));
        find(m_folded.text());
        const ShiftMap shifts(m_folded.shifts());
        shifts.toStored(m_starts);
        pager.add(m_needle, begin, {m_starts.begin(), std::ranges::lower_bound(m_starts, next - begin)},
                  shifts);
        begin = next;
    }
}

void Scanner::find(std::string_view folded)
{
    m_starts.clear();
    m_starts.resize(folded.size() + succinct::KernelSlack);
    m_starts.resize(findPairs(folded, m_head.front(), m_head.back(), m_head.size() - 1, m_starts.data()));
    if (m_head.size() > 2)
        m_starts.resize(keepPassing(folded.data(), m_probe, m_starts));
    if (m_head.size() < m_sought.size())
        extendHeads(folded);
}

/// Knuth, Morris and Pratt's search, which skips to the next head whenever nothing is matched.
void Scanner::extendHeads(std::string_view folded)
{
    std::size_t found = 0;
    std::size_t at = 0;
    std::size_t matched = 0;
    for (const std::uint32_t head : m_starts) {
        if (head < at - matched)
            continue;
        if (head >= at) {
            at = head;
            matched = 0;
        }
        while (at - matched < head)
            matched = m_borders[matched];
        while (matched < m_sought.size() && at < folded.size() && folded[at] == m_sought[matched]) {
            ++at;
            ++matched;
        }
        if (matched == m_sought.size() && at - matched == head)
            m_starts[found++] = head;
    }
    m_starts.resize(found);
}

} // namespace gramscope::substring
