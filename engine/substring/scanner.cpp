#include "engine/substring/scanner.h"

#include "engine/jobs/parallel.h"
#include "engine/succinct/bits.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

/// The start of the character at an offset, or `end` if that comes first.
std::uint64_t boundNear(std::string_view text, std::uint64_t offset, std::uint64_t end)
{
    return offset >= end ? end : text::characterStart(text, offset);
}

} // namespace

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
    const std::uint64_t step = std::max<std::uint64_t>(16 << 10, 16 * m_sought.size());
    while (begin < end && pager.total() < std::min(enough, pager.enough())) {
        const std::uint64_t next = boundNear(text, begin + step, end);
        read(text, std::exchange(begin, next), next);
        handTo(pager);
    }
}

void Scanner::scanOnAllCores(std::string_view text, std::uint64_t begin, std::uint64_t end, Pager &pager)
{
    // The pager is the slower side, so more readers would only wait.
    constexpr std::size_t MostReaders = 4;
    constexpr std::uint64_t Step = 512 << 10;

    // Many a pager has enough before threads would pay.
    const std::uint64_t alone = boundNear(text, begin + 4 * Step, end);
    scan(text, std::exchange(begin, alone), alone, pager);
    if (begin == end || pager.hasEnough())
        return;

    std::vector<Scanner> readers(std::min(jobs::coreCount(), MostReaders), *this);
    std::atomic<bool> hasEnough = false;
    const auto readStep = [&](std::size_t step) {
        Scanner &reader = readers[step % readers.size()];
        if (!hasEnough)
            reader.read(text, boundNear(text, begin + step * Step, end),
                        boundNear(text, begin + (step + 1) * Step, end));
        return &reader;
    };
    const auto handOn = [&](const Scanner *reader) {
        if (!hasEnough)
            reader->handTo(pager);
        hasEnough = pager.hasEnough();
    };
    jobs::orderedPipeline(succinct::divideRoundingUp(end - begin, Step), readStep, handOn, readers.size());
}

void Scanner::read(std::string_view text, std::uint64_t begin, std::uint64_t end)
{
    throwIfStopped(m_stop);
    // A match takes at most three bytes of stored text for each of its own.
    const std::uint64_t overlap = 3 * m_sought.size() + 3;
    m_begin = begin;
    m_folded.assign(text.substr(begin, boundNear(text, end + overlap, text.size()) - begin));
    find(m_folded.text());
    ShiftMap(m_folded.shifts()).toStored(m_starts);
    m_starts.erase(std::ranges::lower_bound(m_starts, end - begin), m_starts.end());
}

void Scanner::handTo(Pager &pager) const
{
    pager.add(m_needle, m_begin, m_starts, ShiftMap(m_folded.shifts()));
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
