#pragma once

#include <QtGlobal>

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <stop_token>

/// What the operating system is asked about this process and its threads.
namespace gramscope::platform {

/// For this thread and those that it starts, for good.
void lowerThreadPriority();

/// A limit on the size of files then fails a write, as a full disk does, instead of ending the process.
void outliveFileSizeLimit();

/// How often the process has waited for the disk to bring a page of a mapped file.
std::uint64_t pagesWaitedFor();

/// Stops, for the rest of the process, once an interrupt was caught. The first call starts a thread.
const std::stop_token &interruption();

/// While one lives, Ctrl+C or SIGTERM stops interruption(). The same signal again ends the process at once.
class InterruptCatcher
{
public:
    InterruptCatcher();
    ~InterruptCatcher();
    Q_DISABLE_COPY_MOVE(InterruptCatcher)
};

/// Runs work in a copy of the process, which ends with this object or with the thread that made it.
class ChildProcess
{
public:
    using Write = std::function<void(std::span<const char>)>;

    /// `work` has no open files, and so much memory on top of what the process holds. Throws
    /// std::system_error.
    ChildProcess(const std::function<void(const Write &)> &work, std::size_t memoryBytes);
    ~ChildProcess();
    Q_DISABLE_COPY_MOVE(ChildProcess)

    /// Reads some of what the work wrote, and says how much: 0 if none came in time, and nothing after its
    /// end.
    std::optional<std::size_t> read(std::span<char> room, std::chrono::milliseconds patience);

private:
    int m_child = -1;
    int m_pipe = -1;
};

} // namespace gramscope::platform
