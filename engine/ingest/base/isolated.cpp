#include "engine/ingest/base/isolated.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/stream.h"

#include <array>
#include <csignal>
#include <fstream>

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace gramscope::ingest {

namespace {

/// A message is its length and its bytes. This length stands for the end of the work.
constexpr std::uint64_t EndOfMessages = -1;

void sendWhole(int pipe, const void *data, std::size_t size)
{
    for (std::size_t sent = 0; sent < size;) {
        const ssize_t count = ::write(pipe, static_cast<const char *>(data) + sent, size - sent);
        if (count < 0 && errno != EINTR)
            _exit(EXIT_FAILURE);
        sent += std::size_t(std::max<ssize_t>(count, 0));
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

[[noreturn]] void runAsChild(const std::function<void(const Isolated::Send &)> &work, int pipe, pid_t parent,
                             const rlimit &memory)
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
        work([pipe](std::string_view message) {
            const std::uint64_t length = message.size();
            sendWhole(pipe, &length, sizeof(length));
            sendWhole(pipe, message.data(), message.size());
        });
    } catch (...) {
        _exit(EXIT_FAILURE);
    }
    sendWhole(pipe, &EndOfMessages, sizeof(EndOfMessages));
    _exit(EXIT_SUCCESS);
}

BadInput notStarted(int error)
{
    return BadInput(Tr::tr("It cannot be read: %1.").arg(qt_error_string(error)));
}

} // namespace

Isolated::Isolated(const std::function<void(const Send &)> &work, Limits limits, const jobs::Job &job)
    : m_limits(limits)
    , m_job(job)
{
    rlimit memory{};
    getrlimit(RLIMIT_DATA, &memory);
    if (const std::optional<std::uint64_t> held = dataBytes())
        memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, *held + limits.bytes);

    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        throw notStarted(errno);
    const pid_t parent = getpid();
    m_child = fork();
    const int error = errno;
    if (m_child == 0)
        runAsChild(work, ends[1], parent, memory);
    ::close(ends[1]);
    m_pipe = ends[0];
    if (m_child < 0) {
        ::close(m_pipe);
        throw notStarted(error);
    }
}

Isolated::~Isolated()
{
    ::close(m_pipe);
    kill(m_child, SIGKILL);
    while (waitpid(m_child, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::optional<std::string> Isolated::next()
{
    std::uint64_t length = 0;
    receive(&length, sizeof(length));
    if (length == EndOfMessages)
        return std::nullopt;
    if (length > MaxRecordBytes)
        throw BadInput::tooLarge(MaxRecordBytes);
    std::string message(length, '\0');
    receive(message.data(), message.size());
    return message;
}

void Isolated::receive(void *data, std::size_t size)
{
    // Counting ticks, rather than reading a clock, leaves out any time that both processes were suspended.
    constexpr std::chrono::milliseconds Tick{50};
    std::chrono::milliseconds waited{};
    for (std::size_t received = 0; received < size;) {
        m_job.throwIfCancelled();
        pollfd watched{m_pipe, POLLIN, 0};
        if (poll(&watched, 1, int(Tick.count())) <= 0) {
            if ((waited += Tick) > m_limits.wait)
                throw BadInput(Tr::tr("Reading it made no progress for %1 s.").arg(m_limits.wait.count()));
            continue;
        }
        const ssize_t count = ::read(m_pipe, static_cast<char *>(data) + received, size - received);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            throw BadInput(
                Tr::tr("It is damaged, or reading it takes more memory than there is or than %1 MB.")
                    .arg(m_limits.bytes >> 20));
        }
        received += std::size_t(std::max<ssize_t>(count, 0));
    }
}

} // namespace gramscope::ingest
