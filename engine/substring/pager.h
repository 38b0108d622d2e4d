#pragma once

#include "engine/core/query.h"
#include "engine/substring/needle.h"

#include <functional>

namespace gramscope::substring {

/// A match, in the text that was searched.
struct Hit
{
    friend bool operator<(Hit a, Hit b)
    {
        return a.start != b.start ? a.start < b.start : a.length < b.length;
    }

    std::uint64_t start = 0;
    std::uint32_t length = 0;
};

/// Counts hits as they come in order, and hands on those that are on the page.
class Pager
{
public:
    using Sink = std::function<void(std::span<const Hit>)>;

    explicit Pager(Page page, Sink sink = {});

    /// Lets a search leave off when the page is full. The total then means nothing.
    void forgoTotal() { m_enough = m_page.end(); }

    /// The same from now on, as if it were full.
    void close() { m_page = {0, m_enough = 0}; }

    std::uint64_t total() const { return m_total; }
    bool hasEnough() const { return m_total >= m_enough; }
    bool takesAll() const { return m_page.first == 0 && m_page.size == Page::All; }
    /// How many hits are still to come before the page.
    std::uint64_t toSkip() const { return m_page.first - std::min(m_page.first, m_total); }

    /// The total at which a search may leave off.
    std::uint64_t enough() const { return m_enough; }

    /// How many of the next `count` hits must be known one by one; the others need only be counted.
    std::uint64_t wanted(std::uint64_t count) const
    {
        return m_total + count <= m_page.first || m_total >= m_page.end()
                   ? 0
                   : std::min(count, m_page.end() - m_total);
    }

    void add(std::span<const Hit> hits);
    /// Takes rising offsets in the stored text from `base` on, which `shifts` describes.
    void add(const Needle &needle, std::uint64_t base, std::span<const std::uint32_t> starts,
             const ShiftMap &shifts);

    /// Counts hits, none of which is on the page, until there are so many.
    void skipTo(std::uint64_t total) { m_total = total; }

private:
    Page m_page;
    Sink m_sink;
    std::uint64_t m_total = 0;
    std::uint64_t m_enough = Page::All;
};

} // namespace gramscope::substring
