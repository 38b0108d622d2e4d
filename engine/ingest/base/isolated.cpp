#include "engine/ingest/base/isolated.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/stream.h"

#include <system_error>

namespace gramscope::ingest {

namespace {

/// A message is its length and its bytes. This length stands for the end of the work.
constexpr std::uint64_t EndOfMessages = -1;

platform::ChildProcess started(const std::function<void(const Isolated::Send &)> &work,
                               std::size_t memoryBytes)
{
    const auto sendAll = [&](const platform::ChildProcess::Write &write) {
        const auto writeLength = [&](std::uint64_t length) {
            write({reinterpret_cast<const char *>(&length), sizeof length});
        };
        work([&](std::string_view message) {
            writeLength(message.size());
            write(message);
        });
        writeLength(EndOfMessages);
    };
    try {
        return {sendAll, memoryBytes};
    } catch (const std::system_error &error) {
        throw BadInput(Tr::tr("It cannot be read: %1.").arg(qt_error_string(error.code().value())));
    }
}

} // namespace

Isolated::Isolated(const std::function<void(const Send &)> &work, Limits limits, const jobs::Job &job)
    : m_limits(limits)
    , m_job(job)
    , m_child(started(work, limits.bytes))
{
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
        const std::optional<std::size_t> count =
            m_child.read({static_cast<char *>(data) + received, size - received}, Tick);
        if (!count) {
            throw BadInput(
                Tr::tr("It is damaged, or reading it takes more memory than there is or than %1 MB.")
                    .arg(m_limits.bytes >> 20));
        }
        if (*count == 0 && (waited += Tick) > m_limits.wait)
            throw BadInput(Tr::tr("Reading it made no progress for %1 s.").arg(m_limits.wait.count()));
        received += *count;
    }
}

} // namespace gramscope::ingest
