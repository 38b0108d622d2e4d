#include "engine/jobs/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

namespace gramscope::jobs {

std::size_t coreCount()
{
    return std::size_t(std::max(1, QThread::idealThreadCount()));
}

void parallelFor(std::size_t count, const std::function<void(std::size_t)> &work, std::size_t threads)
{
    std::atomic<std::size_t> next = 0;
    std::atomic_flag failed;
    std::exception_ptr failure;

    const auto drain = [&] {
        try {
            for (std::size_t item = next++; item < count; item = next++)
                work(item);
        } catch (...) {
            next = count;
            if (!failed.test_and_set())
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min(threads, count))
            helpers.emplace_back(drain);
        drain();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace gramscope::jobs
