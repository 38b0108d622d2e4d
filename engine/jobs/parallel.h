#pragma once

#include <condition_variable>
#include <cstddef>
#include <functional>
#include <mutex>

namespace gramscope::jobs {

/// The cores that this process may use.
std::size_t coreCount();

/// Calls `work(item)` for each item below `count`, starting them in rising order on at most `threads`
/// threads, the caller's among them. After an exception no further item starts, and the first
/// exception is rethrown when all threads have ended.
void parallelFor(std::size_t count, const std::function<void(std::size_t item)> &work,
                 std::size_t threads = coreCount());

/// Calls `consume(produce(item))` for each item: the producing in parallel, the consuming one item at
/// a time and in order. Each thread holds one product at most.
template<typename Produce, typename Consume>
void orderedPipeline(std::size_t count, Produce produce, Consume consume, std::size_t threads = coreCount())
{
    std::mutex mutex;
    std::condition_variable turnChanged;
    std::size_t turn = 0;
    bool failed = false;

    const auto pass = [&](bool failure) {
        const std::scoped_lock lock(mutex);
        failed |= failure;
        ++turn;
        turnChanged.notify_all();
    };
    const auto awaitTurn = [&](std::size_t item) {
        std::unique_lock lock(mutex);
        turnChanged.wait(lock, [&] { return failed || turn == item; });
        return !failed;
    };
    const auto work = [&](std::size_t item) {
        try {
            auto product = produce(item);
            if (!awaitTurn(item))
                return;
            consume(std::move(product));
        } catch (...) {
            pass(true);
            throw;
        }
        pass(false);
    };
    parallelFor(count, work, threads);
}

} // namespace gramscope::jobs
