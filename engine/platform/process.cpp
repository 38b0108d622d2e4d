#include "engine/platform/process.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <poll.h>
#include <semaphore.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace gramscope::platform {

namespace {

sem_t interrupts;

void noteInterrupt(int signal)
{
    sem_post(&interrupts);
    std::signal(signal, SIG_DFL);
}

/// A signal handler may post a semaphore, but not run what waits on a stop. So a thread does that.
std::stop_token watchForInterrupt()
{
    sem_init(&interrupts, 0, 0);
    std::stop_source source;
    std::thread([source]() mutable {
        while (sem_wait(&interrupts) != 0) {
        }
        source.request_stop();
    }).detach();
    return source.get_token();
}

void writeWhole(int pipe, std::span<const char> bytes)
{
    while (!bytes.empty()) {
        const ssize_t count = ::write(pipe, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR)
            _exit(EXIT_FAILURE);
        bytes = bytes.subspan(std::size_t(std::max<ssize_t>(count, 0)));
    }
}

/// Roughly what RLIMIT_DATA is held against; nothing without /proc.
std::optional<std::uint64_t> dataBytes()
{
    std::ifstream sizes("/proc/self/statm");
    std::uint64_t pages = 0;
    for (int column = 0; column < 6; ++column)
        sizes >> pages;
    return sizes ? std::optional(pages * std::uint64_t(sysconf(_SC_PAGESIZE))) : std::nullopt;
}

[[noreturn]] void runAsChild(const std::function<void(const ChildProcess::Write &)> &work, int pipe,
                             pid_t parent, const rlimit &memory)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    // Files that stay open here would keep their locks.
    if (pipe > 0)
        close_range(0, unsigned(pipe - 1), 0);
    close_range(unsigned(pipe + 1), ~0U, 0);
    for (const int fault : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV})
        std::signal(fault, SIG_DFL);
    prctl(PR_SET_DUMPABLE, 0);
    setrlimit(RLIMIT_DATA, &memory);
    try {
        work([pipe](std::span<const char> bytes) { writeWhole(pipe, bytes); });
    } catch (...) {
        _exit(EXIT_FAILURE);
    }
    _exit(EXIT_SUCCESS);
}

} // namespace

void lowerThreadPriority()
{
    // Qt's low priorities do nothing on Linux, and its idle one would starve a build beside any other
    // program. This fails only if the thread is lower already.
    ::setpriority(PRIO_PROCESS, 0, std::min(::getpriority(PRIO_PROCESS, id_t(::getpid())) + 10, 19));
}

void outliveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

std::uint64_t pagesWaitedFor()
{
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    return std::uint64_t(usage.ru_majflt);
}

const std::stop_token &interruption()
{
    static const std::stop_token token = watchForInterrupt();
    return token;
}

InterruptCatcher::InterruptCatcher()
{
    interruption();
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
}

InterruptCatcher::~InterruptCatcher()
{
    std::signal(SIGINT, SIG_DFL);
    std::signal(SIGTERM, SIG_DFL);
}

ChildProcess::ChildProcess(const std::function<void(const Write &)> &work, std::size_t memoryBytes)
{
    rlimit memory{};
    getrlimit(RLIMIT_DATA, &memory);
    if (const std::optional<std::uint64_t> held = dataBytes())
        memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, *held + memoryBytes);

    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category());
    const pid_t parent = getpid();
    m_child = fork();
    const int error = errno;
    if (m_child == 0)
        runAsChild(work, ends[1], parent, memory);
    ::close(ends[1]);
    m_pipe = ends[0];
    if (m_child < 0) {
        ::close(m_pipe);
        throw std::system_error(error, std::generic_category());
    }
}

ChildProcess::~ChildProcess()
{
    ::close(m_pipe);
    kill(m_child, SIGKILL);
    while (waitpid(m_child, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::optional<std::size_t> ChildProcess::read(std::span<char> room, std::chrono::milliseconds patience)
{
    pollfd watched{m_pipe, POLLIN, 0};
    if (poll(&watched, 1, int(patience.count())) <= 0)
        return 0;
    const ssize_t count = ::read(m_pipe, room.data(), room.size());
    if (count == 0 || (count < 0 && errno != EINTR))
        return std::nullopt;
    return std::size_t(std::max<ssize_t>(count, 0));
}

} // namespace gramscope::platform
