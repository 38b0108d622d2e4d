#pragma once

#include "engine/store/mappedfile.h"

#include <memory>
#include <thread>
#include <vector>

namespace gramscope::store {

/// Keeps the system from reading around each page that a query touches in a large corpus, which would fetch
/// gigabytes in vain. It lets it do so again while the process does little but wait for pages, as in a scan.
class ReadAheadGovernor
{
public:
    /// Smaller corpora are soon read whole.
    static constexpr std::uint64_t LargeCorpusBytes = 1 << 30;

    /// Tells whether to read ahead, from how many pages were waited for in each Tick.
    class Judge
    {
    public:
        bool readsAheadAfter(std::uint64_t pages);

    private:
        bool m_readsAhead = false;
        int m_ticks = 0; ///< In a row, that speak for a change.
    };

    /// The files do not read ahead at first.
    explicit ReadAheadGovernor(std::vector<std::shared_ptr<const MappedFile>> files);

private:
    static constexpr std::chrono::milliseconds Tick{100};

    void watch(const std::stop_token &ended) const;

    std::vector<std::shared_ptr<const MappedFile>> m_files;
    std::jthread m_watcher;
};

} // namespace gramscope::store
