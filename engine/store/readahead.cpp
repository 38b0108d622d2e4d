#include "engine/store/readahead.h"

#include "engine/platform/process.h"

#include <condition_variable>
#include <functional>
#include <mutex>

namespace gramscope::store {

bool ReadAheadGovernor::Judge::readsAheadAfter(std::uint64_t pages)
{
    // A spinning disk gives so many pages only if they lie together.
    constexpr std::uint64_t ManyPages = 150;
    constexpr int TicksToChange = 8;
    m_ticks = (m_readsAhead ? pages == 0 : pages >= ManyPages) ? m_ticks + 1 : 0;
    if (m_ticks == TicksToChange) {
        m_readsAhead = !m_readsAhead;
        m_ticks = 0;
    }
    return m_readsAhead;
}

ReadAheadGovernor::ReadAheadGovernor(std::vector<std::shared_ptr<const MappedFile>> files)
    : m_files(std::move(files))
    , m_watcher(std::bind_front(&ReadAheadGovernor::watch, this))
{
}

void ReadAheadGovernor::watch(const std::stop_token &ended) const
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any pause;
    Judge judge;
    bool readsAhead = false;
    for (std::uint64_t before = platform::pagesWaitedFor(); !ended.stop_requested();) {
        pause.wait_for(lock, ended, Tick, [] { return false; });
        const std::uint64_t now = platform::pagesWaitedFor();
        if (judge.readsAheadAfter(now - std::exchange(before, now)) == readsAhead)
            continue;
        readsAhead = !readsAhead;
        for (const std::shared_ptr<const MappedFile> &file : m_files)
            file->setReadingAhead(readsAhead);
    }
}

} // namespace gramscope::store
