#include "engine/ngram/workspace.h"

#include "engine/jobs/parallel.h"

namespace gramscope::ngram {

void Workspace::share(std::size_t count,
                      const std::function<void(std::size_t, const Workspace &)> &task) const
{
    constexpr std::uint64_t MinTaskBytes = 16 << 20;
    const std::size_t workers =
        std::clamp<std::uint64_t>(memoryBytes / MinTaskBytes, 1, std::min(count, threads));
    const Workspace part{output, job, maxWord, memoryBytes / workers, threads / workers, isFormat1};
    jobs::parallelFor(
        count, [&](std::size_t number) { task(number, part); }, workers);
}

} // namespace gramscope::ngram
