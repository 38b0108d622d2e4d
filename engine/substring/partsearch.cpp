#include "engine/substring/partsearch.h"

#include "engine/substring/postings.h"
#include "engine/substring/scanner.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

using Method = Explanation::Method;

/// Scanning so many bytes takes as long as reading one position and checking it.
constexpr std::uint64_t BytesPerCandidate = 32;

/// So many bytes are scanned in the time that it takes to begin.
constexpr std::uint64_t BytesPerScan = 4096;

class PartSearch
{
public:
    PartSearch(const Part &part, const Needle &needle, Pager &pager, const std::stop_token &stop,
               Trace *trace)
        : m_part(part)
        , m_needle(needle)
        , m_pager(pager)
        , m_stop(stop)
        , m_trace(trace)
        , m_record(part.record())
        , m_hasLists(m_record.mode != layout::Mode::Fingerprints)
    {
    }

    void searchWithin()
    {
        const QueryGrams found(m_part, m_needle.folded());
        if (found.isAbsent())
            return;
        if (found.whole && !m_needle.matchCase() && (m_hasLists || found.whole->isBranch()))
            return count(*found.whole);
        if (!isSoonFound(found) && (m_hasLists ? filterByLists(found) : filterByCells(found)))
            return note(Method::Filtered);
        note(Method::Scanned);
        scan(m_pager.enough());
    }

    /// The index knows nothing of matches that run on into the next part.
    void searchSeam()
    {
        std::size_t begin = m_part.text().size();
        for (std::size_t more = text::characterCount(m_needle.folded()) - 1; more > 0 && begin > 0; --more)
            text::previousCharacter(m_part.text(), begin);
        Scanner(m_needle, m_stop)
            .scan(m_part.shard().text(), m_record.text.begin + begin, m_record.text.end, m_pager);
    }

private:
    /// The total is known, so only the page is looked for.
    void count(layout::Node node)
    {
        note(Method::Counted);
        const std::uint64_t before = m_pager.total();
        const std::uint64_t wanted = m_pager.wanted(node.count);
        if (wanted > 0) {
            Positions starts;
            if (node.isBranch() && wanted <= layout::Branch::FirstPositions) {
                const std::span<const std::uint32_t> first = m_part.tree().firstPositions(node);
                starts.assign(first.begin(), first.begin() + std::ptrdiff_t(std::min(wanted, first.size())));
                m_part.shifts().toStored(starts);
            } else if (m_hasLists
                       && node.count * BytesPerCandidate
                              < m_part.text().size() / node.count * wanted + BytesPerScan) {
                starts = startsOf(node, wanted);
                sortFront(starts, wanted);
            } else {
                scan(before + wanted);
            }
            add(starts);
        }
        m_pager.skipTo(before + node.count);
    }

    /// Whether no total is wanted, and a scan should meet enough matches before a list could be read.
    bool isSoonFound(const QueryGrams &found) const
    {
        if (m_pager.enough() == Page::All || !found.whole || found.whole->count == 0)
            return false;
        const std::uint64_t count = found.whole->count;
        return m_pager.enough() < count * BytesPerCandidate / (m_part.text().size() / count + 1);
    }

    bool filterByLists(const QueryGrams &found)
    {
        if (!isCheaperThanScan(found.whole ? found.whole->count : found.grams.front().node.count))
            return false;
        Positions starts;
        if (found.grams.empty()) {
            starts = startsOf(*found.whole, Page::All);
            m_part.shifts().toFolded(starts);
        } else {
            const bool hasMatrices = m_record.mode == layout::Mode::Combined;
            starts = (hasMatrices ? startsFromSlices : startsFromLists)(m_part, found.grams, usedGrams());
        }
        check(starts);
        const std::uint64_t total = m_pager.total() + starts.size();
        sortFront(starts, m_pager.wanted(starts.size()));
        add(starts);
        m_pager.skipTo(total);
        return true;
    }

    bool filterByCells(const QueryGrams &found)
    {
        if (found.grams.empty())
            return false;
        const std::vector<std::uint64_t> survivors = survivingCells(m_part, found.grams, usedGrams());
        const auto period = std::uint32_t(survivors.size() * 64);
        const std::uint64_t count = succinct::countSetBits(survivors);
        if (!isCheaperThanScan(count * succinct::divideRoundingUp(m_record.foldedBytes, period)))
            return false;
        Positions cells(count + succinct::KernelSlack);
        cells.resize(succinct::listSetBits(survivors.data(), 0, period, std::span(cells).first(count)));

        constexpr std::size_t BatchSize = 4096;
        Positions starts;
        for (std::uint32_t base = 0; count > 0 && base < m_record.foldedBytes;) {
            throwIfStopped(m_stop);
            for (starts.clear(); starts.size() < BatchSize && base < m_record.foldedBytes; base += period)
                std::ranges::transform(cells, std::back_inserter(starts),
                                       [&](std::uint32_t cell) { return base + cell; });
            check(starts);
            if (!m_part.shifts().empty())
                std::ranges::sort(starts);
            add(starts);
        }
        return true;
    }

    bool isCheaperThanScan(std::uint64_t candidates) const
    {
        return candidates * (BytesPerCandidate + m_needle.folded().size())
               < m_part.text().size() + BytesPerScan;
    }

    /// Where the needle's node stands in the stored text, in no order. The first `wanted` are among them.
    Positions startsOf(layout::Node node, std::uint64_t wanted) const
    {
        if (!node.isBranch())
            return startsOfGram(m_part, node, m_needle.folded(), m_needle.folding(), wanted);
        Positions starts;
        starts.reserve(node.count + succinct::KernelSlack);
        m_part.tree().forEachGram(node, m_needle.folded(), [&](layout::Node gram, std::string_view text) {
            throwIfStopped(m_stop);
            const Positions more = startsOfGram(m_part, gram, text, m_needle.folding(), wanted);
            starts.insert(starts.end(), more.begin(), more.end());
        });
        return starts;
    }

    /// Leaves the first `count`, in order.
    static void sortFront(Positions &starts, std::size_t count)
    {
        const std::size_t size = starts.size();
        if (!std::ranges::is_sorted(starts)) {
            starts.resize(size + succinct::KernelSlack);
            succinct::sortSmallest(std::span(starts).first(size), count);
        }
        starts.resize(std::min(count, size));
    }

    void check(Positions &starts)
    {
        if (m_trace)
            m_trace->candidates += starts.size();
        m_needle.keepMatches(starts, m_part.text(), m_part.shifts());
    }

    void scan(std::uint64_t enough)
    {
        const auto [begin, end] = m_record.text;
        const std::string_view text = m_part.shard().text().substr(0, end);
        if (Scanner scanner(m_needle, m_stop); m_pager.takesAll())
            scanner.scanOnAllCores(text, begin, end, m_pager);
        else
            scanner.scan(text, begin, end, m_pager, enough);
    }

    void add(const Positions &starts) { m_pager.add(m_needle, m_record.text.begin, starts, m_part.shifts()); }
    UsedGrams *usedGrams() const { return m_trace ? &m_trace->grams : nullptr; }

    void note(Method method)
    {
        if (m_trace)
            m_trace->method = method;
    }

    const Part &m_part;
    const Needle &m_needle;
    Pager &m_pager;
    const std::stop_token &m_stop;
    Trace *m_trace;
    const layout::Part &m_record;
    bool m_hasLists;
};

} // namespace

void searchPart(const Part &part, const Needle &needle, Pager &pager, const std::stop_token &stop,
                Trace *trace)
{
    throwIfStopped(stop);
    PartSearch search(part, needle, pager, stop, trace);
    search.searchWithin();
    if (part.hasSeam())
        search.searchSeam();
}

} // namespace gramscope::substring
