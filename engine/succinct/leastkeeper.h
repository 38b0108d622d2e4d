#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace gramscope::succinct {

/// Keeps the least `count` of any number of items, in constant time for each. Whenever it holds twice as
/// many, the better half sets the bar for the rest.
template<typename Item, typename Less = std::less<>>
class LeastKeeper
{
public:
    explicit LeastKeeper(std::uint64_t count, Less less = {})
        : m_count(count)
        , m_less(std::move(less))
    {
    }

    /// Spares allocations if so many items are about to be offered.
    void expect(std::size_t items) { m_items.reserve(std::min<std::uint64_t>(m_count, items) * 2); }

    /// Once there is one, only items that are less are kept.
    const std::optional<Item> &bar() const { return m_bar; }

    void offer(const Item &item)
    {
        if (m_count == 0 || (m_bar && !m_less(item, *m_bar)))
            return;
        m_items.push_back(item);
        if (m_items.size() / 2 == m_count)
            trim();
    }

    /// Those that were kept, rising, without the first `skipped`.
    std::vector<Item> take(std::uint64_t skipped = 0) &&
    {
        if (m_items.size() > m_count)
            trim();
        if (skipped > 0) {
            const auto first = m_items.begin() + std::ptrdiff_t(std::min(skipped, m_items.size()));
            std::nth_element(m_items.begin(), first, m_items.end(), m_less);
            m_items.erase(m_items.begin(), first);
        }
        std::sort(m_items.begin(), m_items.end(), m_less);
        return std::move(m_items);
    }

private:
    void trim()
    {
        std::nth_element(m_items.begin(), m_items.begin() + std::ptrdiff_t(m_count - 1), m_items.end(),
                         m_less);
        m_items.resize(m_count);
        m_bar = m_items.back();
    }

    std::uint64_t m_count;
    Less m_less;
    std::vector<Item> m_items;
    std::optional<Item> m_bar;
};

} // namespace gramscope::succinct
