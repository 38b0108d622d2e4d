#include "app/cli/terminal.h"

#include "engine/core/tr.h"
#include "engine/platform/files.h"

#include <cmath>
#include <cstdio>

namespace gramscope::cli {

namespace {

void checkOutput(bool succeeded)
{
    if (!succeeded)
        throw Error(Error::Kind::Io, Tr::tr("Cannot write the output: %1").arg(qt_error_string()));
}

} // namespace

void print(std::string_view text)
{
    checkOutput(std::fwrite(text.data(), 1, text.size(), stdout) == text.size());
}

void flushOutput()
{
    checkOutput(std::fflush(stdout) == 0);
}

QString printable(QString text)
{
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control && character != u'\n')
            character = character.isSpace() ? QChar(u' ') : QChar(QChar::ReplacementCharacter);
    }
    return text;
}

void printLine(const QString &text)
{
    print(printable(text).toStdString() + '\n');
}

void announce(const QString &text)
{
    try {
        printLine(text);
        flushOutput();
    } catch (const Error &error) {
        complain(error.message());
    }
}

void complain(const QString &message)
{
    std::fprintf(stderr, "gramscope-cli: %s\n", qUtf8Printable(printable(message)));
}

TerminalJob::TerminalJob()
    : m_job(platform::interruption(),
            platform::isTerminal(stderr) ? std::bind_front(&TerminalJob::show, this) : jobs::Job::Listener())
{
}

TerminalJob::~TerminalJob()
{
    clear();
}

void TerminalJob::clear()
{
    if (std::exchange(m_isShown, false))
        std::fputs("\r\033[K", stderr);
}

void TerminalJob::show(const jobs::Progress &progress)
{
    QString line =
        QStringLiteral("%1 %  ").arg(int(progress.fraction * 100), 3) + progress.stages.value(progress.stage);
    if (progress.secondsLeft)
        line +=
            QStringLiteral("  ") + Tr::tr("(%L1 s left)").arg(std::llround(std::ceil(*progress.secondsLeft)));
    std::fprintf(stderr, "\r\033[K%s", qUtf8Printable(printable(line)));
    m_isShown = true;
}

} // namespace gramscope::cli
