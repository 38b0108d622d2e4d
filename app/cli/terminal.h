#pragma once

#include "engine/core/error.h"
#include "engine/jobs/job.h"
#include "engine/platform/process.h"

namespace gramscope::cli {

/// To standard output. Throws Error::Kind::Io if it cannot be written.
void print(std::string_view text);
void flushOutput();

/// Text from a corpus or a user, with control characters replaced, so that it cannot command the terminal.
QString printable(QString text);

/// A line on standard output.
void printLine(const QString &text = {});

/// The same after a change was made, when failing to say so must not fail the command.
void announce(const QString &text);

/// A message on standard error, after the program's name.
void complain(const QString &message);

/// A job that shows its progress on standard error, if that is a terminal, and that Ctrl+C cancels.
class TerminalJob
{
public:
    TerminalJob();
    ~TerminalJob();
    Q_DISABLE_COPY_MOVE(TerminalJob)

    jobs::Job &operator*() { return m_job; }

    /// Erases the progress line.
    void clear();

private:
    void show(const jobs::Progress &progress);

    bool m_isShown = false;
    platform::InterruptCatcher m_interrupts;
    jobs::Job m_job;
};

} // namespace gramscope::cli
