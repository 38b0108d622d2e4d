#pragma once

#include "engine/store/externalsort.h"

namespace gramscope::ngram {

/// What one task of a build may use.
struct Workspace
{
    store::ExternalSort sorter(const store::RecordFormat &format, std::uint64_t expected) const
    {
        constexpr std::uint64_t BufferBytes = 6 << 20; // Of the task's file and spools.
        return {
            format, expected, {memoryBytes - std::min(memoryBytes / 2, BufferBytes), threads}, output, job};
    }

    /// Calls `task(number, its share of this workspace)` for each number below `count`, in parallel.
    void share(std::size_t count, const std::function<void(std::size_t, const Workspace &)> &task) const;

    store::Output &output;
    jobs::Job &job;
    std::uint32_t maxWord; ///< No word's number is larger.
    std::uint64_t memoryBytes;
    std::size_t threads;
    bool isFormat1;
};

} // namespace gramscope::ngram
