#pragma once

#include <vector>

namespace gramscope::ui {

/// The stops behind and ahead of the present one, for Back and Forward.
template<typename Stop>
class Trail
{
public:
    /// Records a stop that is being left for a new one. What lay ahead is forgotten.
    void leave(Stop stop)
    {
        constexpr std::size_t longest = 200;
        if (m_behind.size() == longest)
            m_behind.erase(m_behind.begin());
        m_behind.push_back(std::move(stop));
        m_ahead.clear();
    }

    bool canGoBack() const { return !m_behind.empty(); }
    bool canGoForward() const { return !m_ahead.empty(); }

    /// Each takes the present stop and returns the one to go to, which must exist.
    Stop back(Stop present) { return move(m_behind, m_ahead, std::move(present)); }
    Stop forward(Stop present) { return move(m_ahead, m_behind, std::move(present)); }

private:
    static Stop move(std::vector<Stop> &from, std::vector<Stop> &to, Stop present)
    {
        to.push_back(std::move(present));
        Stop next = std::move(from.back());
        from.pop_back();
        return next;
    }

    std::vector<Stop> m_behind;
    std::vector<Stop> m_ahead;
};

} // namespace gramscope::ui
