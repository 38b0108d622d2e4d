#pragma once

#include "engine/jobs/job.h"
#include "engine/platform/process.h"

namespace gramscope::ingest {

/// Runs work that cannot be stopped or trusted in a forked copy of the process, and receives its messages.
/// The copy ends with this object, or with the thread that made it.
class Isolated
{
public:
    using Send = std::function<void(std::string_view message)>;

    struct Limits
    {
        std::chrono::seconds wait; ///< For each message.
        std::size_t bytes; ///< On top of what the process holds already.
    };

    /// `work` has no open files, and must take no lock that another thread may hold: so no translations.
    Isolated(const std::function<void(const Send &)> &work, Limits limits, const jobs::Job &job);

    /// Nothing once the work has returned. Throws BadInput if it crashed, threw or passed a limit.
    std::optional<std::string> next();

private:
    void receive(void *data, std::size_t size);

    Limits m_limits;
    const jobs::Job &m_job;
    platform::ChildProcess m_child;
};

} // namespace gramscope::ingest
